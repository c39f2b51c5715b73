//! The replicas, and all that is done to them and to what they stand on.

use fastrand::Rng;
use rustix::process::{Pid, Signal, kill_process};
use tenure::dev::servers::free_port;
use tenure::workers::relay::STREAM;

use super::load::Load;
use super::wire::{Fate, Wire};
use crate::support::eventually;
use crate::support::site::{Replica, Site};

#[derive(Debug, Clone, Copy)]
pub enum Fault {
    /// `kill -9`, at any moment.
    Kill,
    /// `kill -9` of both, one of them with a commit on its way that then succeeds.
    KillBothAtCommit,
    /// SIGSTOP while it holds logs' locks.
    Freeze,
    CutAtCommit(Fate),
    SilencePostgres,
    StrandConnections,
    CrashPostgres,
    StopNats,
    DeleteStream,
}

pub const FAULTS: [Fault; 10] = [
    Fault::Kill,
    Fault::KillBothAtCommit,
    Fault::Freeze,
    Fault::CutAtCommit(Fate::Lost),
    Fault::CutAtCommit(Fate::AnswerLost),
    Fault::SilencePostgres,
    Fault::StrandConnections,
    Fault::CrashPostgres,
    Fault::StopNats,
    Fault::DeleteStream,
];

struct Slot {
    replica: Replica,
    port: u16,
    wire: Wire,
}

impl Slot {
    async fn start(site: &Site) -> Self {
        let (port, wire) = (free_port().unwrap(), Wire::to(&site.variables["DATABASE_URL"]).await);
        Self { replica: site.serve_at(port, &[("DATABASE_URL", &wire.url)]).await, port, wire }
    }

    async fn restart(&mut self, site: &Site) {
        self.replica.process.ended().await;
        self.replica = site.serve_at(self.port, &[("DATABASE_URL", &self.wire.url)]).await;
    }
}

pub struct Nemesis<'a> {
    site: &'a Site,
    slots: [Slot; 2],
    rng: Rng,
}

impl<'a> Nemesis<'a> {
    pub async fn start(site: &'a Site, rng: Rng) -> Self {
        Self { site, slots: tokio::join!(Slot::start(site), Slot::start(site)).into(), rng }
    }

    pub fn replica(&self, index: usize) -> &Replica {
        &self.slots[index].replica
    }

    pub fn urls(&self) -> [String; 2] {
        self.slots.each_ref().map(|slot| slot.replica.url.clone())
    }

    /// Breaks something, checks what callers get meanwhile, and mends it.
    pub async fn strike(&mut self, fault: Fault, load: &Load<'_>) {
        let (site, [first, second]) = (self.site, &mut self.slots);
        let (victim, other) = if self.rng.bool() { (first, second) } else { (second, first) };
        match fault {
            Fault::Kill => {
                victim.replica.process.signal(Signal::KILL);
                load.expect_service(&other.replica.url).await;
                victim.restart(site).await;
            }
            Fault::KillBothAtCommit => {
                let commit = victim.wire.catch_commit().await;
                [&victim, &other].iter().for_each(|slot| slot.replica.process.signal(Signal::KILL));
                commit.send(Fate::AnswerLost).unwrap();
                tokio::join!(victim.restart(site), other.restart(site));
            }
            Fault::Freeze => {
                let commit = victim.wire.catch_commit().await;
                victim.replica.process.signal(Signal::STOP);
                load.expect_service(&other.replica.url).await;
                expect_relaying(site).await;
                victim.replica.process.signal(Signal::CONT);
                commit.send(Fate::Delivered).unwrap();
            }
            Fault::CutAtCommit(fate) => {
                for _ in 0..5 {
                    victim.wire.catch_commit().await.send(fate).unwrap();
                }
            }
            Fault::SilencePostgres => {
                victim.wire.set_silent(true);
                tokio::join!(load.expect_outage(&victim.replica), load.expect_service(&other.replica.url));
                victim.wire.set_silent(false);
            }
            Fault::StrandConnections => {
                [&victim, &other].iter().for_each(|slot| slot.wire.strand_connections());
                load.expect_recovery().await;
                expect_relaying(site).await;
            }
            Fault::CrashPostgres => {
                // On SIGQUIT it ends at once with no checkpoint, and has to recover from its log.
                let running = std::fs::read_to_string(site.cluster.data_dir().join("postmaster.pid")).unwrap();
                let postmaster = Pid::from_raw(running.lines().next().unwrap().parse().unwrap()).unwrap();
                kill_process(postmaster, Signal::QUIT).unwrap();
                site.cluster.postgres.stop().await.unwrap();
                tokio::join!(load.expect_outage(&victim.replica), load.expect_outage(&other.replica));
                site.cluster.postgres.restart().await.unwrap();
            }
            Fault::StopNats => {
                site.nats.stop().await.unwrap();
                load.expect_recovery().await;
                site.nats.restart().await.unwrap();
                expect_relaying(site).await;
            }
            Fault::DeleteStream => {
                let nats = site.jetstream().await;
                eventually("there is a stream to delete", async || nats.delete_stream(STREAM).await.ok()).await;
            }
        }
    }
}

/// Waits until all that is queued now has been sent.
async fn expect_relaying(site: &Site) {
    let ask = async |sql| sqlx::query_scalar::<_, Option<i64>>(sql).fetch_one(&site.pool).await.unwrap();
    let newest = ask("SELECT max(id) FROM relay_queue").await;
    let has_passed = async || ask("SELECT min(id) FROM relay_queue").await.is_none_or(|oldest| Some(oldest) > newest);
    eventually("the relay catches up", async || has_passed().await.then_some(())).await;
}
