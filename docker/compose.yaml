# Castbook, PostgreSQL and an HTTPS proxy. See docs/install.md.
name: castbook

services:
  castbook:
    build: { context: .., dockerfile: docker/Dockerfile }
    command: [serve, --behind-proxy]
    init: true
    restart: unless-stopped
    stop_grace_period: 1m
    env_file: .env
    environment:
      DATABASE_URL: postgresql://castbook:${POSTGRES_PASSWORD:?Set it in docker/.env}@postgres/castbook
    volumes:
      - data:/data
      - backups:/backups
    depends_on:
      postgres: { condition: service_healthy }

  postgres:
    image: postgres:18
    restart: unless-stopped
    shm_size: 256mb
    environment:
      POSTGRES_USER: castbook
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set it in docker/.env}
      POSTGRES_INITDB_ARGS: --locale-provider=builtin --builtin-locale=C.UTF-8
    volumes:
      - postgres:/var/lib/postgresql
    healthcheck:
      test: [CMD, pg_isready, --host=127.0.0.1, --username=castbook]
      interval: 5s
      retries: 24

  proxy:
    image: caddy:2
    restart: unless-stopped
    environment:
      CASTBOOK_DOMAIN: ${CASTBOOK_DOMAIN:?Set it in docker/.env}
    ports: ['80:80', '443:443']
    volumes:
      - ./Caddyfile:/etc/caddy/Caddyfile:ro
      - certificates:/data
    depends_on: [castbook]

volumes:
  data:
  backups:
  postgres:
  certificates:
