# One machine with every service. docs/operations.md says what to put in .env and settings.env. Put a proxy that ends TLS in front.
name: mpm

x-mpm: &mpm
  build: .
  init: true
  restart: unless-stopped
  env_file:
    - .env
    - path: settings.env
      format: raw # so that a $ in a secret stays a $
      required: false
  environment:
    DATABASE_URL: postgres://mpm:${POSTGRES_PASSWORD:?Set it in .env}@database/mpm
    CELERY_BROKER_URL: redis://broker:6379/0
  volumes:
    - data:/data
    - backups:/backups
    - ${WATCHED_FOLDER:-watched}:/watched:ro
  depends_on:
    database:
      condition: service_healthy
    broker:
      condition: service_healthy
  logging:
    driver: local # which rotates them

services:
  web:
    <<: *mpm
    ports:
      - 127.0.0.1:8000:8000
    stop_grace_period: 40s
    healthcheck:
      test: [CMD, python, -c, "import urllib.request as u; u.urlopen('http://127.0.0.1:8000/health/ready/')"]
      interval: 30s
      timeout: 20s
      start_period: 60s

  worker:
    <<: *mpm
    command: [mpm, worker, --concurrency, "2"]
    stop_grace_period: 5m

  quick-worker: # so that a batch of notices holds up no email, receipt or upload
    <<: *mpm
    command: [mpm, worker, --concurrency, "2", --queue, mail, --queue, uploads]
    stop_grace_period: 5m

  beat:
    <<: *mpm
    command: [mpm, beat]

  database:
    image: postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_USER: mpm
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set it in .env}
    volumes:
      - database:/var/lib/postgresql/data
    healthcheck:
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, mpm]
      interval: 5s
      retries: 20
    logging:
      driver: local

  broker:
    image: redis:7
    command: [redis-server, --save, ""] # jobs are rows of the database, so the queue need not survive
    restart: unless-stopped
    healthcheck:
      test: [CMD, redis-cli, ping]
      interval: 5s
    logging:
      driver: local

volumes:
  backups:
  data:
  database:
  watched:
