//! Three PostgreSQL servers under Patroni, with a synchronous standby, etcd and HAProxy, all on loopback.

use std::fs::{self, File, Permissions};
use std::os::unix::fs::{MetadataExt, PermissionsExt, chown};
use std::os::unix::process::CommandExt;
use std::path::PathBuf;
use std::process::{Child, Command};
use std::time::{Duration, Instant};

use rustix::process::{Pid, Signal, kill_process};
use sqlx::{Connection, PgConnection};
use tempfile::TempDir;
use tenure::dev::servers::free_port;

use crate::support::site::Site;
use crate::support::*;

struct Node {
    port: u16,
    rest_port: u16,
    patroni: Option<Child>,
}

pub struct Patroni {
    nodes: [Node; 3],
    proxy_port: u16,
    others: Vec<Child>,
    /// The user and group to run as, since PostgreSQL refuses root.
    account: (u32, u32),
    dir: TempDir,
}

impl Patroni {
    /// It takes its programs and its account from the site's own PostgreSQL.
    pub async fn start(site: &Site) -> Self {
        let (dir, owner) = (tempfile::tempdir().unwrap(), fs::metadata(site.cluster.data_dir()).unwrap());
        fs::set_permissions(dir.path(), Permissions::from_mode(0o755)).unwrap();
        chown(dir.path(), Some(owner.uid()), Some(owner.gid())).unwrap();
        let port = || free_port().unwrap();
        let nodes = [(); 3].map(|()| Node { port: port(), rest_port: port(), patroni: None });
        let mut this = Self { nodes, proxy_port: port(), others: Vec::new(), account: (owner.uid(), owner.gid()), dir };

        let (etcd, peer) = (format!("127.0.0.1:{}", port()), format!("http://127.0.0.1:{}", port()));
        let flags = format!(
            "--data-dir=etcd --listen-client-urls=http://{etcd} --advertise-client-urls=http://{etcd} \
             --listen-peer-urls={peer} --initial-advertise-peer-urls={peer} --initial-cluster=default={peer}"
        );
        this.others.push(this.spawn("etcd", "etcd", &flags));
        let bin = site.cluster.postgres.program("postgres").parent().unwrap().to_owned();
        for index in 0..3 {
            fs::write(this.path(&format!("node-{index}.yml")), this.settings(index, &etcd, &bin).to_string()).unwrap();
            this.start_node(index);
        }
        fs::write(this.path("haproxy.cfg"), this.proxy_settings()).unwrap();
        this.others.push(this.spawn("haproxy", "haproxy", "-db -f haproxy.cfg"));
        this.until_whole().await;
        this
    }

    fn settings(&self, index: usize, etcd: &str, bin: &std::path::Path) -> Value {
        let [address, rest] =
            [self.nodes[index].port, self.nodes[index].rest_port].map(|port| format!("127.0.0.1:{port}"));
        let parameters = json!({ "max_connections": 200, "wal_log_hints": "on", "wal_keep_size": "1GB", "wal_retrieve_retry_interval": "200ms" });
        json!({
            "scope": "tenure",
            "name": format!("node-{index}"),
            "etcd3": { "host": etcd },
            "restapi": { "listen": rest, "connect_address": rest },
            "watchdog": { "mode": "off" },
            "bootstrap": {
                "initdb": [{ "encoding": "UTF8" }, { "locale": "C" }],
                "dcs": {
                    // Much shorter than in production, so that there is time for many failovers.
                    "ttl": 8, "loop_wait": 1, "retry_timeout": 3, "master_start_timeout": 0,
                    "synchronous_mode": true, "synchronous_mode_strict": true,
                    "postgresql": { "use_pg_rewind": true, "parameters": parameters },
                },
            },
            "postgresql": {
                "listen": address,
                "connect_address": address,
                "data_dir": self.path(&format!("node-{index}")),
                "pgpass": self.path(&format!("pgpass-{index}")),
                "bin_dir": bin,
                "parameters": { "unix_socket_directories": "" },
                "basebackup": { "checkpoint": "fast" },
                "remove_data_directory_on_rewind_failure": true,
                "pg_hba": ["host all all 127.0.0.1/32 password", "host replication all 127.0.0.1/32 password"],
                "authentication": {
                    "superuser": { "username": "postgres", "password": self.password() },
                    "replication": { "username": "replicator", "password": self.password() },
                },
            },
        })
    }

    fn proxy_settings(&self) -> String {
        let start = format!(
            "listen primary\n bind 127.0.0.1:{}\n mode tcp\n timeout connect 2s\n timeout client 1h\n timeout server 1h\n \
             option httpchk GET /primary\n default-server inter 1s fall 2 rise 1 on-marked-down shutdown-sessions\n",
            self.proxy_port
        );
        let line = |Node { port, rest_port, .. }: &Node| {
            format!(" server at-{port} 127.0.0.1:{port} check port {rest_port}\n")
        };
        start + &self.nodes.iter().map(line).collect::<String>()
    }

    fn password(&self) -> &str {
        self.dir.path().file_name().unwrap().to_str().unwrap()
    }

    fn path(&self, name: &str) -> PathBuf {
        self.dir.path().join(name)
    }

    fn spawn(&self, program: &str, name: &str, arguments: &str) -> Child {
        let log = || File::options().create(true).append(true).open(self.path(&format!("{name}.log"))).unwrap();
        let mut command = Command::new(program);
        command.args(arguments.split_whitespace()).current_dir(&self.dir).stdout(log()).stderr(log());
        command.env_clear().env("PATH", std::env::var_os("PATH").unwrap()).env("HOME", self.dir.path());
        command.uid(self.account.0).gid(self.account.1).spawn().expect(program)
    }

    pub fn start_node(&mut self, index: usize) {
        self.nodes[index].patroni = Some(self.spawn("patroni", &format!("node-{index}"), &format!("node-{index}.yml")));
    }

    fn url_of(&self, ports: impl IntoIterator<Item = u16>) -> String {
        let hosts: Vec<_> = ports.into_iter().map(|port| format!("127.0.0.1:{port}")).collect();
        format!("postgres://postgres:{}@{}/postgres?sslmode=disable", self.password(), hosts.join(","))
    }

    /// Lists every node.
    pub fn url(&self) -> String {
        self.url_of(self.nodes.iter().map(|node| node.port))
    }

    pub fn url_through_haproxy(&self) -> String {
        self.url_of([self.proxy_port])
    }

    fn rest(&self, index: usize, path: &str) -> String {
        format!("http://127.0.0.1:{}/{path}", self.nodes[index].rest_port)
    }

    async fn node_that_is(&self, role: &str) -> Option<usize> {
        for index in 0..3 {
            let asked = http().get(self.rest(index, role)).send().await;
            if asked.is_ok_and(|answer| answer.status().is_success()) {
                return Some(index);
            }
        }
        None
    }

    /// Waits for a primary with two standbys that stream. Gives the primary and the synchronous one.
    pub async fn until_whole(&self) -> (usize, usize) {
        let check = async || {
            tokio::time::sleep(Duration::from_millis(200)).await;
            let (primary, standby) = (self.node_that_is("primary").await?, self.node_that_is("synchronous").await?);
            let mut db = PgConnection::connect(&self.url_of([self.nodes[primary].port])).await.ok()?;
            let streaming = sqlx::query("SELECT FROM pg_stat_replication WHERE state = 'streaming'").fetch_all(&mut db);
            (streaming.await.ok()?.len() == 2).then_some((primary, standby))
        };
        eventually("the database cluster is whole", check).await
    }

    pub async fn switch_over(&self, primary: usize, standby: usize) {
        let body = json!({ "leader": format!("node-{primary}"), "candidate": format!("node-{standby}") });
        let ask = async || {
            let asked = http().post(self.rest(primary, "switchover")).json(&body).timeout(Duration::from_secs(30));
            // 412 means that it has not begun.
            asked.send().await.ok().filter(|answer| answer.status() != 412)
        };
        eventually("Patroni switches over", ask).await;
    }

    /// Ends a node's PostgreSQL with no checkpoint and no goodbye to its standbys.
    pub fn crash_postgres(&self, index: usize) {
        let running = fs::read_to_string(self.path(&format!("node-{index}/postmaster.pid"))).unwrap_or_default();
        if let Some(pid) = running.lines().next().and_then(|pid| Pid::from_raw(pid.parse().ok()?)) {
            let _ = kill_process(pid, Signal::QUIT);
        }
    }

    /// As if its machine had failed: the others have to wait for its lease to run out.
    pub fn crash_node(&mut self, index: usize) {
        if let Some(mut patroni) = self.nodes[index].patroni.take() {
            let _ = patroni.kill().and_then(|()| patroni.wait());
        }
        self.crash_postgres(index);
    }

    /// When another node than `old` first committed a write.
    pub async fn until_new_primary(&self, old: usize) -> Instant {
        let others = || self.nodes.iter().enumerate().filter(|(index, _)| *index != old);
        let write = async |port| {
            let mut db = PgConnection::connect(&self.url_of([port])).await?;
            sqlx::raw_sql("SELECT pg_logical_emit_message(true, 'probe', ''), pg_current_xact_id()")
                .execute(&mut db)
                .await
        };
        let check = async || {
            tokio::time::sleep(Duration::from_millis(50)).await;
            for (_, node) in others() {
                if write(node.port).await.is_ok() {
                    return Some(Instant::now());
                }
            }
            None
        };
        eventually("there is a new primary", check).await
    }
}

fn http() -> reqwest::Client {
    static HTTP: std::sync::LazyLock<reqwest::Client> = std::sync::LazyLock::new(|| {
        reqwest::Client::builder().no_proxy().pool_max_idle_per_host(0).timeout(Duration::from_secs(3)).build().unwrap()
    });
    HTTP.clone()
}

impl Drop for Patroni {
    fn drop(&mut self) {
        (0..3).for_each(|index| self.crash_node(index));
        for child in &mut self.others {
            let _ = child.kill().and_then(|()| child.wait());
        }
        if std::thread::panicking() {
            self.dir.disable_cleanup(true);
            eprintln!("The database cluster's logs are in {}", self.dir.path().display());
        }
    }
}
