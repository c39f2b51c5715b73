//! A replica's way to PostgreSQL, which can go silent, or catch a commit on its way.

use std::sync::{Arc, Mutex};
use std::time::Duration;

use tokio::io::{AsyncReadExt, AsyncWriteExt};
use tokio::net::{TcpListener, TcpStream};
use tokio::sync::{oneshot, watch};
use tokio_util::task::AbortOnDropHandle;
use url::Url;

/// What becomes of a commit that was caught.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Fate {
    Delivered,
    /// The connection ends, and PostgreSQL rolls back.
    Lost,
    /// PostgreSQL commits, and the connection ends before the replica hears of it.
    AnswerLost,
}

/// A commit that waits to be given its fate.
pub type Caught = oneshot::Sender<Fate>;

#[derive(Clone, Copy, Default)]
struct State {
    is_silent: bool,
    /// Connections of an earlier era lead nowhere.
    era: u32,
}

type Trap = Arc<Mutex<Option<oneshot::Sender<Caught>>>>;

pub struct Wire {
    pub url: String,
    trap: Trap,
    state: watch::Sender<State>,
    _accepting: AbortOnDropHandle<()>,
}

impl Wire {
    pub async fn to(database_url: &str) -> Self {
        let (listener, mut url) = (TcpListener::bind("127.0.0.1:0").await.unwrap(), Url::parse(database_url).unwrap());
        let port = url.port().unwrap();
        url.set_port(Some(listener.local_addr().unwrap().port())).unwrap();
        let (trap, state) = (Trap::default(), watch::Sender::default());
        let shared = (trap.clone(), state.subscribe());
        let accepting = tokio::spawn(async move {
            while let Ok((replica, _)) = listener.accept().await {
                tokio::spawn(carry(replica, port, shared.0.clone(), shared.1.clone()));
            }
        });
        Self { url: url.into(), trap, state, _accepting: AbortOnDropHandle::new(accepting) }
    }

    /// Catches the next `COMMIT` of events, which holds its logs' locks while it waits.
    pub async fn catch_commit(&self) -> Caught {
        let (trap, caught) = oneshot::channel();
        *self.trap.lock().unwrap() = Some(trap);
        tokio::time::timeout(Duration::from_secs(60), caught).await.expect("the replica commits").unwrap()
    }

    /// While it is silent, connections stay open and nothing passes.
    pub fn set_silent(&self, is_silent: bool) {
        self.state.send_modify(|state| state.is_silent = is_silent);
    }

    /// As in a failover: the open connections are never answered or closed, and new ones work.
    pub fn strand_connections(&self) {
        self.state.send_modify(|state| state.era += 1);
    }
}

async fn carry(mut replica: TcpStream, port: u16, trap: Trap, mut state: watch::Receiver<State>) -> anyhow::Result<()> {
    let era = state.borrow().era;
    let mut postgres = TcpStream::connect(("127.0.0.1", port)).await?;
    replica.set_nodelay(true).and(postgres.set_nodelay(true))?;
    let (mut up, mut down, mut session) = (vec![0; 1 << 16], vec![0; 1 << 16], Session::default());
    loop {
        let (is_up, bytes) = tokio::select! {
            count = replica.read(&mut up) => (true, &up[..count?]),
            count = postgres.read(&mut down) => (false, &down[..count?]),
        };
        if state.wait_for(|state| !state.is_silent).await?.era != era {
            drop(postgres);
            return Ok(tokio::io::copy(&mut replica, &mut tokio::io::sink()).await.map(drop)?);
        }
        let is_commit = session.follow(is_up, bytes);
        let sprung = trap.lock().unwrap().take_if(|_| is_commit);
        let fate = match sprung {
            Some(trap) => {
                let (caught, fate) = oneshot::channel();
                let _ = trap.send(caught);
                fate.await?
            }
            None => Fate::Delivered,
        };
        if bytes.is_empty() || fate == Fate::Lost {
            return Ok(());
        }
        if is_up { &mut postgres } else { &mut replica }.write_all(bytes).await?;
        if fate == Fate::AnswerLost {
            return Ok(postgres.read_u8().await.map(drop)?);
        }
    }
}

/// As much of PostgreSQL's protocol as it takes to recognise a commit of events.
#[derive(Default)]
struct Session {
    has_events: bool,
}

impl Session {
    fn follow(&mut self, is_up: bool, bytes: &[u8]) -> bool {
        if !is_up {
            // ReadyForQuery ends an answer, with the state of the transaction.
            if let [.., b'Z', 0, 0, 0, 5, status] = bytes {
                self.has_events &= *status != b'I';
            }
            return false;
        }
        let text = String::from_utf8_lossy(bytes);
        self.has_events |= text.contains("specversion");
        self.has_events && text.contains("COMMIT\0")
    }
}
