# The four services and the gateway, on an outside Kafka and PostgreSQL. An overlay sets the addresses below, and
# the Secrets that docs/operations.md lists.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - kubernetes/gateway.yaml
  - kubernetes/ingest
  - kubernetes/triangle
  - kubernetes/methods
  - kubernetes/report
configMapGenerator:
  - name: reservewatch-gateway
    files:
      - default.conf.template=gateway.conf.template
  - name: reservewatch
    literals:
      - KAFKA_BOOTSTRAP_SERVERS=kafka.example:9093
      - KAFKA_SECURITY_PROTOCOL=SASL_SSL
      - KAFKA_SASL_MECHANISM=SCRAM-SHA-512
      - KAFKA_SSL_TRUSTSTORE_TYPE=PEM
      - KAFKA_SSL_TRUSTSTORE_LOCATION=/trust/kafka.pem
      - RESERVEWATCH_TOPICS_REPLICAS=3
      - RESERVEWATCH_DATABASE_URL=jdbc:postgresql://postgres.example:5432/reservewatch?sslmode=verify-full&sslrootcert=/trust/postgres.pem
      - RESERVEWATCH_ACCESS_OIDC=true
      - RESERVEWATCH_OIDC_ISSUER=https://login.example
      - QUARKUS_HTTP_PROXY_PROXY_ADDRESS_FORWARDING=true
