//! A streaming standby of a test's own PostgreSQL.

use std::fs;
use std::os::unix::fs::MetadataExt;

use sqlx::{AssertSqlSafe, Connection, PgConnection};
use tenure::dev::servers::{Durability, Postgres};
use url::Url;

use super::eventually;
use super::site::{Site, tool};

pub async fn run(server: &Postgres, sql: &str) {
    let mut db = PgConnection::connect(&server.url("postgres")).await.unwrap();
    sqlx::raw_sql(AssertSqlSafe(sql.to_owned())).execute(&mut db).await.unwrap();
}

/// Changes a setting of the whole server.
pub async fn set(server: &Postgres, name: &str, value: &str) {
    run(server, &format!("ALTER SYSTEM SET {name} = '{value}'")).await;
    run(server, "SELECT pg_reload_conf()").await;
}

impl Site {
    /// Starts a standby of the site's private cluster, and lists it first in `DATABASE_URL`.
    pub async fn add_standby(&mut self) -> Postgres {
        let (primary, dir) = (&self.cluster.postgres, self.dir.path().join("standby"));
        let (home, original) = (dir.join("postgres"), self.cluster.data_dir());
        fs::create_dir_all(&home).unwrap();
        let copy = [
            "--pgdata=data",
            "--write-recovery-conf",
            "--checkpoint=fast",
            "--no-sync",
            "-d",
            &primary.url("postgres"),
        ];
        tool(primary.program("pg_basebackup"), &copy, &home).await;
        fs::copy(original.with_file_name("password"), home.join("password")).unwrap();
        let owner = fs::metadata(&original).unwrap();
        tool("chown", &["-R", &format!("{}:{}", owner.uid(), owner.gid()), "."], &home).await;
        let standby = Postgres::start(&dir, Durability::Throwaway).await.unwrap();
        self.until_replication("state = 'streaming'").await;

        let port = Url::parse(&standby.url("")).unwrap().port().unwrap();
        let both = self.variables["DATABASE_URL"].replace("@127.0.0.1", &format!("@127.0.0.1:{port},127.0.0.1"));
        self.variables.insert("DATABASE_URL", both);
        standby
    }

    /// Waits until the standby's row of `pg_stat_replication` meets the condition.
    pub async fn until_replication(&self, condition: &str) {
        let sql = format!("SELECT FROM pg_stat_replication WHERE {condition}");
        let check = async || sqlx::query(AssertSqlSafe(sql.clone())).fetch_optional(&self.pool).await.unwrap();
        eventually(condition, check).await;
    }
}
