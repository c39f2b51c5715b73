apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: tenure
resources: [tenure.yaml, migrate.yaml, nats.yaml]
images:
  - { name: tenure, newName: tenure, newTag: 0.2.0 }
configMapGenerator:
  - name: tenure
    literals:
      - KEYCLOAK_ISSUER_URL=https://id.example.com/realms/tenure
      - TENURE_PUBLIC_URL=https://tenure.example.com
      - TENURE_TRUSTED_PROXIES=10.0.0.0/8
      - TENURE_STREAM_REPLICAS=3
  - name: nats
    files: [nats-server.conf]
