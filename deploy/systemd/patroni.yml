# For db-1. On the others, change `name` and the two `connect_address` lines.
scope: tenure
name: db-1

etcd3:
  hosts: db-1.example.com:2379,db-2.example.com:2379,db-3.example.com:2379

restapi:
  listen: 0.0.0.0:8008
  connect_address: db-1.example.com:8008
  authentication: { username: patroni, password: CHANGE-ME }

bootstrap:
  initdb: [{ encoding: UTF8 }, data-checksums]
  dcs:
    ttl: 20
    loop_wait: 2
    retry_timeout: 8
    # Without both, a failover can lose commands that were acknowledged.
    synchronous_mode: true
    synchronous_mode_strict: true
    postgresql:
      use_pg_rewind: true
      parameters:
        max_connections: 200
        ssl: "on"
        ssl_cert_file: /etc/postgresql/server.pem
        ssl_key_file: /etc/postgresql/server.key

postgresql:
  listen: 0.0.0.0:5432
  connect_address: db-1.example.com:5432
  data_dir: /var/lib/postgresql/15/tenure
  bin_dir: /usr/lib/postgresql/15/bin
  pg_hba:
    - local all all peer
    - hostssl all all 127.0.0.1/32 scram-sha-256
    - hostssl replication replicator 127.0.0.1/32 scram-sha-256
    - hostssl all all 10.0.0.0/8 scram-sha-256
    - hostssl replication replicator 10.0.0.0/8 scram-sha-256
  authentication:
    superuser: { username: postgres, password: CHANGE-ME }
    replication: { username: replicator, password: CHANGE-ME }
