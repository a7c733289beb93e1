# The four services behind one address. docs/operations.md lists the variables that it needs.
x-environment: &environment
  KAFKA_BOOTSTRAP_SERVERS: kafka:9092
  RESERVEWATCH_DATABASE_URL: jdbc:postgresql://postgres:5432/postgres
  RESERVEWATCH_ACCESS_OIDC: "true"
  RESERVEWATCH_OIDC_ISSUER: ${OIDC_ISSUER:?}
  RESERVEWATCH_OIDC_SECRET: ${OIDC_SECRET:?}
  QUARKUS_HTTP_PROXY_PROXY_ADDRESS_FORWARDING: "true"

x-service: &service
  restart: unless-stopped
  read_only: true
  tmpfs: ["/tmp:exec"]
  cap_drop: [ALL]
  mem_limit: 2g
  depends_on:
    kafka: {condition: service_healthy}
    postgres: {condition: service_healthy}

services:
  gateway:
    image: nginxinc/nginx-unprivileged:1.27
    restart: unless-stopped
    # Put a proxy that ends TLS in front of this.
    ports: ["127.0.0.1:8080:8080"]
    volumes: ["./deploy/gateway.conf.template:/etc/nginx/templates/default.conf.template:ro"]
    environment:
      GATEWAY_LISTEN: "8080"
      NGINX_ENTRYPOINT_LOCAL_RESOLVERS: "true"
      INGEST_ADDRESS: ingest:8080
      TRIANGLE_ADDRESS: triangle:8080
      REPORT_ADDRESS: report:8080
    healthcheck:
      test: [CMD, curl, -fs, "http://127.0.0.1:8080/gateway-health"]
    depends_on:
      ingest: {condition: service_healthy}
      triangle: {condition: service_healthy}
      report: {condition: service_healthy}

  ingest:
    <<: *service
    image: reservewatch/ingest:0.2.0
    build:
      context: .
      dockerfile: deploy/Dockerfile
      args:
        SERVICE: ingest
    environment:
      <<: *environment
      RESERVEWATCH_DATABASE_USER: ingest
      RESERVEWATCH_DATABASE_PASSWORD: ${INGEST_DATABASE_PASSWORD:?}

  triangle:
    <<: *service
    image: reservewatch/triangle:0.2.0
    build:
      context: .
      dockerfile: deploy/Dockerfile
      args:
        SERVICE: triangle
    environment:
      <<: *environment
      RESERVEWATCH_DATABASE_USER: triangle
      RESERVEWATCH_DATABASE_PASSWORD: ${TRIANGLE_DATABASE_PASSWORD:?}

  methods:
    <<: *service
    image: reservewatch/methods:0.2.0
    build:
      context: .
      dockerfile: deploy/Dockerfile
      args:
        SERVICE: methods
    environment:
      <<: *environment
      RESERVEWATCH_DATABASE_USER: methods
      RESERVEWATCH_DATABASE_PASSWORD: ${METHODS_DATABASE_PASSWORD:?}

  report:
    <<: *service
    image: reservewatch/report:0.2.0
    build:
      context: .
      dockerfile: deploy/Dockerfile
      args:
        SERVICE: report
    environment:
      <<: *environment
      RESERVEWATCH_DATABASE_USER: report
      RESERVEWATCH_DATABASE_PASSWORD: ${REPORT_DATABASE_PASSWORD:?}

  kafka:
    image: apache/kafka:4.1.2
    restart: unless-stopped
    volumes: ["kafka:/var/lib/kafka/data"]
    environment:
      KAFKA_NODE_ID: "1"
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LISTENERS: PLAINTEXT://:9092,CONTROLLER://:9093
      KAFKA_ADVERTISED_LISTENERS: PLAINTEXT://kafka:9092
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_LISTENER_SECURITY_PROTOCOL_MAP: CONTROLLER:PLAINTEXT,PLAINTEXT:PLAINTEXT
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@localhost:9093
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: "1"
      KAFKA_AUTO_CREATE_TOPICS_ENABLE: "false"
      KAFKA_LOG_DIRS: /var/lib/kafka/data
    healthcheck:
      test: [CMD, /opt/kafka/bin/kafka-broker-api-versions.sh, --bootstrap-server, "localhost:9092"]
      interval: 15s
      timeout: 15s
      retries: 8

  postgres:
    image: postgres:17
    restart: unless-stopped
    user: postgres
    command: [postgres, -c, jit=off, -c, max_connections=300]
    volumes:
      - postgres:/var/lib/postgresql/data
      - ./deploy/roles.sql:/docker-entrypoint-initdb.d/roles.sql:ro
    environment:
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?}
      INGEST_DATABASE_PASSWORD: ${INGEST_DATABASE_PASSWORD:?}
      TRIANGLE_DATABASE_PASSWORD: ${TRIANGLE_DATABASE_PASSWORD:?}
      METHODS_DATABASE_PASSWORD: ${METHODS_DATABASE_PASSWORD:?}
      REPORT_DATABASE_PASSWORD: ${REPORT_DATABASE_PASSWORD:?}
    healthcheck:
      test: [CMD, pg_isready, -h, 127.0.0.1]
      interval: 5s
      retries: 20

volumes:
  kafka:
  postgres:
