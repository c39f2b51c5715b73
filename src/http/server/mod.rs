//! Accepts connections and speaks HTTP/1.1 on them, with a bound on their number and on how long a
//! client may keep one without using it.

mod socket;

use std::net::{IpAddr, Ipv4Addr};
use std::pin::pin;
use std::sync::Arc;
use std::time::Duration;

use axum::Router;
use hyper::server::conn::http1;
use hyper::service::service_fn;
use hyper_util::rt::{TokioIo, TokioTimer};
use rustix::process::{Resource, Rlimit, getrlimit, setrlimit};
use tokio::net::{TcpListener, TcpStream};
use tokio::task::JoinSet;
use tower::ServiceExt;

use self::socket::{Socket, Turns};
use crate::App;
use crate::telemetry::METRICS;

const MAX_HEAD_BYTES: usize = 128 * 1024;
/// This many connections past the limit get one answer each: a 503, or health and metrics as usual.
const OVERFLOW: usize = 128;
/// File descriptors for all else: the database, NATS, identity providers.
const OTHER_FILES: usize = 256;

/// The other end of a request's connection, as a request extension.
#[derive(Clone, Copy)]
pub(crate) struct Peer {
    pub address: IpAddr,
    /// Whether the connection is within the limit.
    pub is_admitted: bool,
}

impl Peer {
    /// For a request that came over no connection.
    pub const LOCAL: Self = Self { address: IpAddr::V4(Ipv4Addr::LOCALHOST), is_admitted: true };
}

/// Serves until a shutdown begins, and then until the requests under way have their answers.
pub async fn serve(listener: TcpListener, router: Router, app: App) {
    let router = router.with_state(());
    let limit = make_room(app.settings.options.http.max_connections as usize);
    let (mut admitted, mut overflow) = (JoinSet::new(), JoinSet::new());
    loop {
        METRICS.connections.set((admitted.len() + overflow.len()) as i64);
        let accepted = tokio::select! {
            biased;
            () = app.stopping.cancelled() => break,
            Some(_) = admitted.join_next() => continue,
            Some(_) = overflow.join_next() => continue,
            accepted = listener.accept() => accepted,
        };
        match accepted {
            Ok((stream, address)) => {
                let peer = Peer { address: address.ip(), is_admitted: admitted.len() < limit };
                let connection = converse(stream, peer, router.clone(), app.clone());
                METRICS.connections_refused.inc_by((!peer.is_admitted).into());
                if peer.is_admitted {
                    admitted.spawn(connection);
                } else if overflow.len() < OVERFLOW {
                    overflow.spawn(connection);
                }
            }
            Err(error) if error.kind() == std::io::ErrorKind::ConnectionAborted => {}
            Err(error) => {
                tracing::warn!(%error, "cannot accept a connection");
                tokio::time::sleep(Duration::from_millis(100)).await;
            }
        }
    }
    drop(listener);
    while admitted.join_next().await.is_some() || overflow.join_next().await.is_some() {}
}

/// Raises the limit on open files as far as it must and can, and gives the connections that fit.
fn make_room(wanted: usize) -> usize {
    let (besides, files) = (OVERFLOW + OTHER_FILES, getrlimit(Resource::Nofile));
    let needed = (wanted + besides) as u64;
    if files.current.is_some_and(|current| current < needed) {
        let current = Some(needed.min(files.maximum.unwrap_or(needed)));
        let _ = setrlimit(Resource::Nofile, Rlimit { current, ..files });
    }
    let files = getrlimit(Resource::Nofile).current.unwrap_or(needed).min(needed) as usize;
    let room = files.saturating_sub(besides).max(files / 4).min(wanted);
    if room < wanted {
        tracing::warn!(room, "the limit on open files allows fewer connections than TENURE_MAX_CONNECTIONS");
    }
    room
}

async fn converse(stream: TcpStream, peer: Peer, router: Router, app: App) {
    // Without this, a response that is written in two parts can wait 40 ms for an acknowledgement.
    let _ = stream.set_nodelay(true);
    let (settings, turns) = (&app.settings.options.http, Arc::new(Turns::default()));
    let socket = Socket::new(stream, turns.clone(), settings);
    let service = service_fn(|mut request: hyper::Request<hyper::body::Incoming>| {
        request.extensions_mut().insert(peer);
        let (answering, turns) = (router.clone().oneshot(request), &turns);
        turns.pass();
        async move { answering.await.inspect(|_| turns.pass()) }
    });
    let mut connection = pin!(
        http1::Builder::new()
            .timer(TokioTimer::new())
            // This clock starts when the last response ends, so it is the one for idle connections.
            .header_read_timeout(settings.idle_timeout)
            .max_buf_size(MAX_HEAD_BYTES)
            .keep_alive(peer.is_admitted)
            .serve_connection(TokioIo::new(socket), service)
    );
    // A token of its own, because each poll takes the token's lock.
    if app.stopping.child_token().run_until_cancelled(connection.as_mut()).await.is_none() {
        connection.as_mut().graceful_shutdown();
        let _ = connection.await;
    }
}
