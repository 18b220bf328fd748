# A termloom cluster. docs/guides/cluster.md says how to make the three secrets that it needs in .env,
# which also takes any other setting.

x-termloom: &termloom
  build: .
  init: true
  restart: unless-stopped
  # Longer than TERMLOOM_DRAIN_SECONDS, so that tasks in hand can finish.
  stop_grace_period: 40s
  env_file: .env
  environment: &environment
    DATABASE_URL: postgres://termloom:${POSTGRES_PASSWORD:?set it in .env}@postgres:5432/termloom
    REDIS_URL: redis://:${REDIS_PASSWORD:?set it in .env}@redis:6379
    # Of all that .env holds, this is for the API alone.
    TERMLOOM_ADMIN_TOKEN: ""
  depends_on:
    migrate:
      condition: service_completed_successfully
    redis:
      condition: service_healthy
  healthcheck:
    test:
      - CMD
      - node
      - -e
      - "fetch('http://127.0.0.1:8080/readyz').then((r) => process.exit(r.ok ? 0 : 1), () => process.exit(1))"
    interval: 15s
    timeout: 10s
    start_period: 20s

services:
  postgres:
    image: postgres:18
    restart: unless-stopped
    # A worker holds about a dozen connections.
    command: [postgres, -c, max_connections=400]
    shm_size: 256mb
    environment:
      POSTGRES_USER: termloom
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in .env}
    volumes:
      - postgres:/var/lib/postgresql
    healthcheck:
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, termloom]
      interval: 5s
      retries: 12

  redis:
    image: redis:7-alpine
    restart: unless-stopped
    command:
      - redis-server
      - --appendonly
      - "yes"
      - --maxmemory-policy
      - noeviction
      - --requirepass
      - ${REDIS_PASSWORD:?set it in .env}
    environment:
      REDISCLI_AUTH: ${REDIS_PASSWORD:?set it in .env}
    volumes:
      - redis:/data
    healthcheck:
      test: [CMD-SHELL, redis-cli ping | grep -q PONG]
      interval: 5s
      retries: 12

  migrate:
    build: .
    command: [migrate]
    env_file: .env
    environment: *environment
    depends_on:
      postgres:
        condition: service_healthy

  api:
    <<: *termloom
    command: [serve, --host, 0.0.0.0, --port, "8080"]
    environment:
      <<: *environment
      TERMLOOM_ADMIN_TOKEN: ${TERMLOOM_ADMIN_TOKEN:?set it in .env}
    ports:
      - ${TERMLOOM_PUBLISH:-127.0.0.1:8080}:8080

  indexing:
    <<: *termloom
    command: [worker, --queues, indexing, --workers, "2", --health-port, "8080"]

  extraction:
    <<: *termloom
    command: [worker, --queues, extraction, --workers, "2", --health-port, "8080"]

  filtering:
    <<: *termloom
    command: [worker, --queues, filtering, --workers, "1", --health-port, "8080"]

  weighting:
    <<: *termloom
    command: [worker, --queues, weighting, --workers, "1", --health-port, "8080"]

  dictionary:
    <<: *termloom
    command: [worker, --queues, dictionary, --workers, "2", --health-port, "8080"]

  maintenance:
    <<: *termloom
    command: [worker, --queues, maintenance, --workers, "1", --health-port, "8080"]

volumes:
  postgres:
  redis:
