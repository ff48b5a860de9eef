# Steward with PostgreSQL. See docs/deployment.md for the .env file that it needs.
name: steward

services:
  steward:
    build: .
    restart: unless-stopped
    depends_on:
      database:
        condition: service_healthy
    environment:
      STEWARD_DATABASE_URL: postgres://steward@database/steward?sslmode=disable
      # Outside the URL, a password needs no escaping.
      PGPASSWORD: ${POSTGRES_PASSWORD:?set it in .env to a long random value}
      STEWARD_PUBLIC_URL: ${STEWARD_PUBLIC_URL:?set it in .env to the address that users open}
      # A proxy on the host arrives from the network's gateway. Untrusted, all its clients would share one sign-in limit.
      STEWARD_TRUSTED_PROXIES: ${STEWARD_TRUSTED_PROXIES:-${STEWARD_NETWORK:-172.16.80}.1}
    ports:
      - 127.0.0.1:8080:8080
    volumes:
      - data:/data
    tmpfs: [/tmp]
    read_only: true
    cap_drop: [ALL]
    security_opt: ["no-new-privileges:true"]
    # Requests get 20 seconds to finish, and the audit trail 10 more.
    stop_grace_period: 35s

  database:
    image: postgres:15
    restart: unless-stopped
    environment:
      POSTGRES_USER: steward
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in .env to a long random value}
    volumes:
      - database:/var/lib/postgresql/data
    healthcheck:
      # Over TCP, since the server that sets up a new database listens only on its socket.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=steward]
      interval: 2s
      retries: 30

networks:
  default:
    ipam:
      config:
        # Fixed, so that the gateway is known. It lies outside the ranges that Docker hands out by itself.
        - subnet: ${STEWARD_NETWORK:-172.16.80}.0/24
          gateway: ${STEWARD_NETWORK:-172.16.80}.1

volumes:
  data:
  database:
