# infra/make-env.sh && docker compose up --detach --build --scale worker=4

x-surveysim: &surveysim
  build: .
  restart: unless-stopped
  init: true
  read_only: true
  tmpfs: [/tmp]
  # A cache of data files, one for each container.
  volumes: [/var/lib/surveysim]
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  stop_grace_period: 30s
  depends_on:
    postgres: { condition: service_healthy }
    redis: { condition: service_healthy }
  healthcheck:
    test: [CMD, node, -e, "fetch('http://127.0.0.1:4780/readyz').then((answer) => process.exit(answer.ok ? 0 : 1))"]
    interval: 15s
    timeout: 10s
    start_period: 30s

x-servers: &servers
  SURVEYSIM_DATABASE_URL: postgres://surveysim:${POSTGRES_PASSWORD:?Run infra/make-env.sh}@postgres:5432/surveysim
  SURVEYSIM_REDIS_URL: redis://:${REDIS_PASSWORD:?Run infra/make-env.sh}@redis:6379

services:
  coordinator:
    <<: *surveysim
    command: [serve, --host, 0.0.0.0, --port, "4780"]
    environment:
      <<: *servers
      SURVEYSIM_TOKEN: ${SURVEYSIM_TOKEN:?Run infra/make-env.sh}
    ports: ["127.0.0.1:4780:4780"]

  worker:
    <<: *surveysim
    command: [worker, --threads, "${WORKER_THREADS:-1}", --port, "4780"]
    environment: *servers

  postgres:
    image: postgres:18
    restart: unless-stopped
    # A statement or its parameters may hold confidential data, so neither is logged.
    command:
      - postgres
      - --max_connections=500
      - --shared_buffers=512MB
      - --max_wal_size=4GB
      - --work_mem=32MB
      - --log_min_error_statement=panic
      - --log_error_verbosity=terse
    shm_size: 1gb
    environment:
      POSTGRES_USER: surveysim
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Run infra/make-env.sh}
    volumes: ["postgres:/var/lib/postgresql"]
    ports: ["127.0.0.1:${POSTGRES_PORT:-54320}:5432"]
    healthcheck:
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, surveysim]
      interval: 3s
      retries: 40

  redis:
    image: redis:7
    restart: unless-stopped
    command:
      [
        redis-server,
        --appendonly,
        "yes",
        --maxmemory-policy,
        noeviction,
        --requirepass,
        "${REDIS_PASSWORD:?Run infra/make-env.sh}",
      ]
    environment:
      REDISCLI_AUTH: ${REDIS_PASSWORD:?Run infra/make-env.sh}
    volumes: ["redis:/data"]
    healthcheck:
      test: [CMD-SHELL, "redis-cli ping | grep -q PONG"]
      interval: 3s
      retries: 40

volumes:
  postgres:
  redis:
