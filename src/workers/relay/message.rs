//! An event as it goes to NATS.

use async_nats::header::{NATS_EXPECTED_LAST_MESSAGE_ID, NATS_EXPECTED_LAST_SEQUENCE, NATS_MESSAGE_ID};
use async_nats::{HeaderMap, HeaderName, Subject};
use bytes::Bytes;
use uuid::Uuid;

const CONTENT_TYPE: HeaderName = HeaderName::from_static("Content-Type");

pub struct Message {
    pub log_id: Uuid,
    pub id: String,
    pub subject: Subject,
    pub body: Bytes,
}

impl Message {
    /// With these, the stream takes it only if it ends at `last_sequence`, and with `previous`.
    pub fn headers(&self, last_sequence: u64, previous: Option<&Self>) -> HeaderMap {
        let mut headers = HeaderMap::new();
        headers.insert(CONTENT_TYPE, "application/cloudevents+json");
        headers.insert(NATS_MESSAGE_ID, self.id.as_str());
        headers.insert(NATS_EXPECTED_LAST_SEQUENCE, last_sequence.to_string());
        if let Some(previous) = previous {
            headers.insert(NATS_EXPECTED_LAST_MESSAGE_ID, previous.id.as_str());
        }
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
