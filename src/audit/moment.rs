//! Points in a log's past, as people write them.

use std::borrow::Cow;
use std::fmt;
use std::str::FromStr;

use chrono::{NaiveDate, NaiveTime, TimeDelta};
use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde::{Deserialize, Deserializer, de};
use tenure_aggregates::{Envelope, Timestamp};

/// A time with any offset, or a whole day in UTC. Both ends are included.
#[derive(Debug, Clone, Copy, PartialEq, Deserialize, JsonSchema)]
#[serde(try_from = "String")]
#[schemars(inline)]
pub struct Span {
    pub first: Timestamp,
    pub last: Timestamp,
}

impl FromStr for Span {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let text = text.trim();
        // A URL's query turns an unescaped `+` into a space.
        let with_plus = || text.rsplit_once(' ').and_then(|(time, offset)| format!("{time}+{offset}").parse().ok());
        if let Some(time) = text.parse().ok().or_else(with_plus) {
            return Ok(Self { first: time, last: time });
        }
        let date = NaiveDate::parse_from_str(text, "%Y-%m-%d").ok().filter(|_| text.len() == "2030-01-31".len());
        let first = date
            .and_then(|date| Timestamp::from_unix(date.and_time(NaiveTime::MIN).and_utc().timestamp()))
            .ok_or("must be a date such as 2030-01-31, or a time with an offset such as 2030-01-31T09:00:00+04:00")?;
        Ok(Self { first, last: (first.utc() + TimeDelta::days(1) - TimeDelta::microseconds(1)).into() })
    }
}

impl TryFrom<String> for Span {
    type Error = &'static str;

    fn try_from(text: String) -> Result<Self, Self::Error> {
        text.parse()
    }
}

/// The moment just after the event at a position, or just after all events up to a time.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum AsOf {
    Position(u64),
    Time(Timestamp),
}

const AS_OF: &str = "a log position such as 42, a time such as 2030-01-31T09:00:00Z, or a date";

impl AsOf {
    pub fn includes(self, event: &Envelope) -> bool {
        match self {
            Self::Position(position) => event.sequence <= position,
            Self::Time(time) => event.time <= time,
        }
    }
}

impl FromStr for AsOf {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let time = |_| text.parse().map(|span: Span| Self::Time(span.last));
        text.trim().parse().map(Self::Position).or_else(time).map_err(|_| format!("must be {AS_OF}"))
    }
}

impl<'de> Deserialize<'de> for AsOf {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        struct Visitor;

        impl de::Visitor<'_> for Visitor {
            type Value = AsOf;

            fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
                f.write_str(AS_OF)
            }
            fn visit_u64<E: de::Error>(self, position: u64) -> Result<AsOf, E> {
                Ok(AsOf::Position(position))
            }
            fn visit_str<E: de::Error>(self, text: &str) -> Result<AsOf, E> {
                text.parse().map_err(E::custom)
            }
        }

        deserializer.deserialize_any(Visitor)
    }
}

impl JsonSchema for AsOf {
    fn schema_name() -> Cow<'static, str> {
        "AsOf".into()
    }
    fn json_schema(_: &mut SchemaGenerator) -> Schema {
        json_schema!({
            "description": "A position in the tenant's log, an RFC 3339 time, or a date, meaning its end in UTC.",
            "oneOf": [{ "type": "integer", "minimum": 0 }, { "type": "string" }],
        })
    }
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;

    fn time(text: &str) -> Timestamp {
        text.parse().unwrap()
    }

    #[test]
    fn a_date_is_the_whole_day_and_a_time_takes_any_offset() {
        let day = Span { first: time("2030-01-31T00:00:00Z"), last: time("2030-01-31T23:59:59.999999Z") };
        assert_eq!("2030-01-31".parse(), Ok(day));
        for text in ["2030-01-31T13:00:00+04:00", "2030-01-31T13:00:00 04:00", "2030-01-31 04:00:00-05:00"] {
            assert_eq!(text.parse::<Span>().unwrap().first, time("2030-01-31T09:00:00Z"), "{text}");
        }
        for text in ["", "31/01/2030", "30-01-31", "2030-02-30", "0000-01-01", "2030-01-31T09:00:00"] {
            assert!(text.parse::<Span>().is_err(), "{text}");
        }
    }

    #[test]
    fn as_of_is_a_number_a_sequence_or_a_time() {
        let read = |value| serde_json::from_value::<AsOf>(value).ok();
        assert_eq!(read(json!(42)), Some(AsOf::Position(42)));
        assert_eq!(read(json!("00000000000000000042")), Some(AsOf::Position(42)));
        assert_eq!(read(json!("2030-01-31")), Some(AsOf::Time(time("2030-01-31T23:59:59.999999Z"))));
        for bad in [json!(-1), json!(1.5), json!("-1"), json!("last Tuesday"), json!([])] {
            assert_eq!(read(bad), None);
        }
    }
}
