//! A socket that gives up on a client who is slow to send a request's headers or to read a response.
//!
//! A timer is set only when the socket has to wait, so a prompt client costs none.

use std::io::{self, ErrorKind, IoSlice};
use std::pin::Pin;
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};
use std::task::{Context, Poll, ready};
use std::time::Duration;

use tokio::io::{AsyncRead, AsyncWrite, ReadBuf};
use tokio::net::TcpStream;
use tokio::time::{Instant, Sleep, sleep_until};

use crate::config::Http;

const TOO_SLOW: &[u8] = b"HTTP/1.1 408 Request Timeout\r\nconnection: close\r\ncontent-length: 0\r\n\r\n";

/// Counts a connection's turns: the client's until a request's headers are in, then ours until the
/// response begins.
#[derive(Default)]
pub struct Turns(AtomicU64);

impl Turns {
    pub fn pass(&self) {
        self.0.fetch_add(1, Ordering::Relaxed);
    }

    fn clients(&self) -> Option<u64> {
        Some(self.0.load(Ordering::Relaxed)).filter(|turn| turn.is_multiple_of(2))
    }
}

struct Deadline {
    at: Instant,
    timer: Option<Pin<Box<Sleep>>>,
}

impl Deadline {
    fn after(time: Duration) -> Self {
        Self { at: Instant::now() + time, timer: None }
    }

    fn poll(&mut self, cx: &mut Context) -> Poll<io::Error> {
        let timer = self.timer.get_or_insert_with(|| Box::pin(sleep_until(self.at)));
        timer.as_mut().poll(cx).map(|()| ErrorKind::TimedOut.into())
    }
}

pub struct Socket {
    stream: TcpStream,
    turns: Arc<Turns>,
    header_timeout: Duration,
    idle_timeout: Duration,
    /// The last turn in which headers began to arrive, and when they must be in.
    headers: (u64, Deadline),
    /// Set while the client takes nothing of what we write.
    stalled: Option<Deadline>,
}

impl Socket {
    pub fn new(stream: TcpStream, turns: Arc<Turns>, &Http { header_timeout, idle_timeout, .. }: &Http) -> Self {
        let headers = (0, Deadline::after(header_timeout));
        Self { stream, turns, header_timeout, idle_timeout, headers, stalled: None }
    }
}

impl AsyncRead for Socket {
    fn poll_read(self: Pin<&mut Self>, cx: &mut Context, buffer: &mut ReadBuf) -> Poll<io::Result<()>> {
        let this = self.get_mut();
        let read = Pin::new(&mut this.stream).poll_read(cx, buffer);
        match this.turns.clients() {
            Some(turn) if turn != this.headers.0 && read.is_ready() => {
                this.headers = (turn, Deadline::after(this.header_timeout));
            }
            Some(turn) if turn == this.headers.0 && read.is_pending() => {
                let error = ready!(this.headers.1.poll(cx));
                let _ = this.stream.try_write(TOO_SLOW);
                return Poll::Ready(Err(error));
            }
            _ => {}
        }
        read
    }
}

impl AsyncWrite for Socket {
    fn poll_write(self: Pin<&mut Self>, cx: &mut Context, bytes: &[u8]) -> Poll<io::Result<usize>> {
        self.poll_write_vectored(cx, &[IoSlice::new(bytes)])
    }

    fn poll_write_vectored(self: Pin<&mut Self>, cx: &mut Context, slices: &[IoSlice]) -> Poll<io::Result<usize>> {
        let this = self.get_mut();
        let written = Pin::new(&mut this.stream).poll_write_vectored(cx, slices);
        if written.is_pending() {
            return this.stalled.get_or_insert_with(|| Deadline::after(this.idle_timeout)).poll(cx).map(Err);
        }
        this.stalled = None;
        written
    }

    fn is_write_vectored(&self) -> bool {
        true
    }

    fn poll_flush(mut self: Pin<&mut Self>, cx: &mut Context) -> Poll<io::Result<()>> {
        Pin::new(&mut self.stream).poll_flush(cx)
    }

    fn poll_shutdown(mut self: Pin<&mut Self>, cx: &mut Context) -> Poll<io::Result<()>> {
        Pin::new(&mut self.stream).poll_shutdown(cx)
    }
}
