# Two replicas on one PostgreSQL. Needs a .env with the plan and tokens, and POSTGRES_PASSWORD in it:
# letters and digits only, as it goes into a URL.
services:
  database:
    image: postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_USER: kinentai
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set POSTGRES_PASSWORD in .env}
    volumes:
      - database:/var/lib/postgresql/data
    healthcheck:
      test: [CMD, pg_isready, --host=127.0.0.1, --username=kinentai]
      interval: 5s

  bot:
    build: .
    restart: unless-stopped
    deploy:
      replicas: 2
    depends_on:
      database:
        condition: service_healthy
    env_file: .env
    environment:
      KINENTAI_DB: postgresql://kinentai:${POSTGRES_PASSWORD}@database/kinentai
      KINENTAI_HOST: 0.0.0.0
      KINENTAI_PORT: "8080"
      # .env names these two files on the host. Inside, they are the secrets below.
      KINENTAI_LINEWORKS_PRIVATE_KEY_FILE: ${KINENTAI_LINEWORKS_PRIVATE_KEY_FILE:+/run/secrets/lineworks_key}
      SSL_CERT_FILE: ${SSL_CERT_FILE:+/run/secrets/authority}
    secrets: [lineworks_key, authority]
    volumes:
      - files:/data
    ports:
      - 127.0.0.1:8080-8081:8080
    stop_grace_period: 30s

# Each keeps its owner and mode, so user 10001 must be able to read it.
secrets:
  lineworks_key:
    file: ${KINENTAI_LINEWORKS_PRIVATE_KEY_FILE:-/dev/null}
  authority:
    file: ${SSL_CERT_FILE:-/dev/null}

volumes:
  database:
  files:
