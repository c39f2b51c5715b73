apiVersion: apps/v1
kind: Deployment
metadata:
  name: tenure
spec:
  replicas: 2
  strategy: { rollingUpdate: { maxUnavailable: 0, maxSurge: 1 } }
  selector: { matchLabels: { app: tenure } }
  template:
    metadata:
      labels: { app: tenure }
    spec:
      terminationGracePeriodSeconds: 50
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
          labelSelector: { matchLabels: { app: tenure } }
      containers:
        - name: tenure
          image: tenure
          args: [serve, --no-migrate]
          ports: [{ name: http, containerPort: 8080 }]
          envFrom: [{ configMapRef: { name: tenure } }, { secretRef: { name: tenure } }]
          env:
            - name: NATS_URL
              value: nats://tenure:$(NATS_PASSWORD)@nats-0.nats,nats://nats-1.nats,nats://nats-2.nats
          startupProbe: { httpGet: { path: /healthz, port: http }, periodSeconds: 1, failureThreshold: 60 }
          # Not /readyz: a restart does not bring a database back.
          livenessProbe: { httpGet: { path: /healthz, port: http }, timeoutSeconds: 5 }
          readinessProbe: { httpGet: { path: /readyz, port: http }, periodSeconds: 2, timeoutSeconds: 5, failureThreshold: 2 }
          # The pod leaves the Service before its port closes.
          lifecycle: { preStop: { exec: { command: [sleep, "5"] } } }
          resources:
            requests: { cpu: 500m, memory: 256Mi }
            limits: { memory: 1Gi }
          volumeMounts: [{ name: keys, mountPath: /var/lib/tenure/keys, readOnly: true }]
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: { drop: [ALL] }
      volumes:
        - { name: keys, secret: { secretName: tenure-keys, defaultMode: 0440 } }
---
apiVersion: v1
kind: Service
metadata:
  name: tenure
spec:
  selector: { app: tenure }
  ports: [{ name: http, port: 80, targetPort: http }]
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: tenure
spec:
  maxUnavailable: 1
  selector: { matchLabels: { app: tenure } }
