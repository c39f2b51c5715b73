apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: nats
spec:
  serviceName: nats
  replicas: 3
  # None is ready until a majority runs.
  podManagementPolicy: Parallel
  selector: { matchLabels: { app: nats } }
  template:
    metadata:
      labels: { app: nats }
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        fsGroup: 10001
        seccompProfile: { type: RuntimeDefault }
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector: { matchLabels: { app: nats } }
      containers:
        - name: nats
          image: nats:2.10
          args: [--config, /etc/nats/nats-server.conf]
          ports: [{ containerPort: 4222 }, { containerPort: 6222 }, { name: monitor, containerPort: 8222 }]
          env:
            - { name: POD_NAME, valueFrom: { fieldRef: { fieldPath: metadata.name } } }
            - { name: NATS_PASSWORD, valueFrom: { secretKeyRef: { name: tenure, key: NATS_PASSWORD } } }
          livenessProbe: { httpGet: { path: "/healthz?js-enabled-only=true", port: monitor }, initialDelaySeconds: 60 }
          readinessProbe: { httpGet: { path: /healthz, port: monitor } }
          volumeMounts: [{ name: config, mountPath: /etc/nats }, { name: data, mountPath: /data }]
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: { drop: [ALL] }
      volumes:
        - { name: config, configMap: { name: nats } }
  volumeClaimTemplates:
    - metadata: { name: data }
      spec: { accessModes: [ReadWriteOnce], resources: { requests: { storage: 50Gi } } }
---
apiVersion: v1
kind: Service
metadata:
  name: nats
spec:
  clusterIP: None
  publishNotReadyAddresses: true
  selector: { app: nats }
  ports: [{ name: client, port: 4222 }, { name: cluster, port: 6222 }]
---
# The routes take no password, so only the nodes may reach them.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: nats
spec:
  podSelector: { matchLabels: { app: nats } }
  ingress:
    - ports: [{ port: 4222 }]
    - from: [{ podSelector: { matchLabels: { app: nats } } }]
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: nats
spec:
  maxUnavailable: 1
  selector: { matchLabels: { app: nats } }
