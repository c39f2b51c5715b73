//! An event as it goes to NATS.

use async_nats::header::NATS_MESSAGE_ID;
use async_nats::{HeaderMap, HeaderName, Subject};
use bytes::Bytes;
use uuid::Uuid;

const CONTENT_TYPE: HeaderName = HeaderName::from_static("Content-Type");

pub struct Message {
    pub log_id: Uuid,
    pub position: i64,
    pub id: String,
    pub subject: Subject,
    pub body: Bytes,
}

impl Message {
    pub fn headers(&self, message_id: &str) -> HeaderMap {
        let mut headers = HeaderMap::new();
        headers.insert(CONTENT_TYPE, "application/cloudevents+json");
        headers.insert(NATS_MESSAGE_ID, message_id);
        if let Some(traceparent) = self.traceparent() {
            headers.insert("traceparent", traceparent);
        }
        headers
    }

    /// It is read from the event, so that it is there whichever replica relays, and however late.
    fn traceparent(&self) -> Option<&str> {
        // Before `data` there are only strings, in which quotes are escaped. So this needs no parser.
        let (attributes, _) = str::from_utf8(&self.body).ok()?.split_once(r#","data":"#)?;
        Some(attributes.split_once(r#","traceparent":""#)?.1.split_once('"')?.0)
    }
}
