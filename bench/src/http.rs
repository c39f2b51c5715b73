//! Just enough HTTP/1.1 to drive load. The driver shares the machine with what it measures, so a
//! request is bytes made beforehand, and a response is read no further than its status and length.

use anyhow::{Context, Result, ensure};
use serde_json::Value;
use tokio::io::{AsyncReadExt, AsyncWriteExt};
use tokio::net::TcpStream;

#[derive(Clone)]
pub struct Request(Vec<u8>);

impl Request {
    /// A path is under `/api/v1` unless it is under `/dev`. A null body is none.
    pub fn new(method: &str, path: &str, token: &str, body: Value) -> Self {
        let prefix = if path.starts_with("/dev/") { "" } else { "/api/v1" };
        let body = if body.is_null() { String::new() } else { body.to_string() };
        let authorization = if token.is_empty() { String::new() } else { format!("authorization: Bearer {token}\r\n") };
        let headers = format!(
            "host: localhost\r\n{authorization}content-type: application/json\r\ncontent-length: {}",
            body.len()
        );
        Self(format!("{method} {prefix}{path} HTTP/1.1\r\n{headers}\r\n\r\n{body}").into_bytes())
    }

    pub fn get(path: &str, token: &str) -> Self {
        Self::new("GET", path, token, Value::Null)
    }

    pub fn post(path: &str, token: &str, body: Value) -> Self {
        Self::new("POST", path, token, body)
    }
}

pub struct Connection {
    stream: TcpStream,
    buffer: Vec<u8>,
}

impl Connection {
    pub async fn open(address: &str) -> Result<Self> {
        let stream = TcpStream::connect(address).await?;
        stream.set_nodelay(true)?;
        Ok(Self { stream, buffer: Vec::with_capacity(64 * 1024) })
    }

    pub async fn write(&mut self, request: &Request) -> Result<()> {
        Ok(self.stream.write_all(&request.0).await?)
    }

    /// The body of a response, which has to be a success.
    pub async fn send(&mut self, request: &Request) -> Result<&[u8]> {
        self.write(request).await?;
        self.buffer.clear();
        let start = loop {
            self.read().await?;
            if let Some(end) = self.buffer.windows(4).position(|bytes| bytes == b"\r\n\r\n") {
                break end + 4;
            }
        };
        let head = str::from_utf8(&self.buffer[..start])?;
        let length = head.lines().find_map(|line| line.strip_prefix("content-length: "));
        let length: usize = length.context("a response has no length")?.parse()?;
        while self.buffer.len() < start + length {
            self.read().await?;
        }
        ensure!(self.buffer.starts_with(b"HTTP/1.1 2"), "{}", String::from_utf8_lossy(&self.buffer));
        Ok(&self.buffer[start..])
    }

    pub async fn json(&mut self, request: &Request) -> Result<Value> {
        Ok(serde_json::from_slice(self.send(request).await?)?)
    }

    async fn read(&mut self) -> Result<()> {
        ensure!(self.stream.read_buf(&mut self.buffer).await? > 0, "the server closed the connection");
        Ok(())
    }
}
