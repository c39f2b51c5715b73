//! Background work. Every replica runs all of it, and PostgreSQL decides who does what.

pub mod relay;
