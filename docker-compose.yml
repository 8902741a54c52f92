# ParetoShop on PostgreSQL, Redis and Celery workers. See docs/deployment.md.
name: paretoshop

x-service: &service
  restart: unless-stopped
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  networks: [inside]

x-app: &app
  <<: *service
  build: .
  init: true
  stop_grace_period: 30s # to hand runs back
  depends_on:
    postgres: { condition: service_healthy }
    redis: { condition: service_healthy }

x-settings: &settings
  PARETOSHOP_DATABASE_URL: postgresql://paretoshop:${POSTGRES_PASSWORD:?set it in .env}@postgres:5432/paretoshop
  PARETOSHOP_BROKER_URL: redis://redis:6379/0
  PARETOSHOP_LEASE_SECONDS: ${PARETOSHOP_LEASE_SECONDS:-}

services:
  api:
    <<: *app
    command: [paretoshop, serve, --host, "0.0.0.0", --port, "8000"]
    environment:
      <<: *settings
      PARETOSHOP_TOKEN: ${PARETOSHOP_TOKEN:?set it in .env}
      # Docker's own networks, from which a proxy on the host seems to come.
      PARETOSHOP_PROXIES: ${PARETOSHOP_PROXIES:-172.16.0.0/12,192.168.0.0/16}
    networks: [inside, outside]
    ports: ["127.0.0.1:${PARETOSHOP_PORT:-8000}:8000"]
    healthcheck:
      test:
        - CMD
        - python
        - -c
        # Without a ProxyHandler of its own, urllib would ask any proxy in the environment.
        - >-
          from urllib.request import ProxyHandler, build_opener;
          build_opener(ProxyHandler({})).open("http://127.0.0.1:8000/api/v1/health")
      interval: 10s
      timeout: 5s
      start_period: 30s

  worker:
    <<: *app
    command: [paretoshop, worker, --concurrency, "${PARETOSHOP_CONCURRENCY:-2}"]
    environment: *settings
    volumes: ["kernels:/var/cache/paretoshop"]
    healthcheck:
      test: [CMD, paretoshop, check]
      interval: 30s
      timeout: 20s

  postgres:
    <<: *service
    image: postgres:17
    user: postgres
    environment:
      POSTGRES_USER: paretoshop
      POSTGRES_DB: paretoshop
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in .env}
    volumes: ["database:/var/lib/postgresql/data"]
    healthcheck:
      # Over TCP, as the image's first start runs a temporary server on a socket alone.
      test: [CMD, pg_isready, --host, "127.0.0.1", --port, "5432", --username, paretoshop]
      interval: 5s
      start_period: 60s

  redis:
    <<: *service
    image: redis:7
    user: redis
    # It saves nothing: the queue is in the database.
    command: [redis-server, --port, "6379", --save, ""]
    healthcheck:
      test: [CMD, redis-cli, -p, "6379", ping]
      interval: 5s

networks:
  inside: { internal: true }
  outside: {}

volumes:
  database: {}
  kernels: {}
