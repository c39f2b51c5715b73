//! Forms. Each describes one request: its fields are the body, and the API's refusal of a field is
//! shown beside it. `{name}` in a path takes that field's value, and in `then` the answer's.

use askama::Template;

use super::Html;

/// A button that opens a dialog, unless it is made [`inline`](Self::inline).
#[derive(Default, Template)]
#[template(path = "form.html")]
pub struct Form {
    label: String,
    title: String,
    about: String,
    submit: String,
    style: &'static str,
    in_dialog: bool,
    method: &'static str,
    url: String,
    version: Option<u64>,
    fields: Vec<Field>,
    then: String,
    done: String,
    secret: Option<Secret>,
}

/// What the answer holds only once. `{name}` takes that field of the answer.
pub struct Secret {
    pub text: String,
    pub note: &'static str,
    /// The name to save it under. Empty if it is not for a file.
    pub file: &'static str,
}

impl Form {
    fn new(label: &str, method: &'static str, url: String) -> Self {
        let (title, submit) = (label.to_owned(), label.to_owned());
        Self { label: label.to_owned(), title, submit, in_dialog: true, method, url, ..Self::default() }
    }

    fn to_api(label: &str, method: &'static str, path: &str) -> Self {
        Self::new(label, method, format!("/console/api{path}")).done("Done")
    }

    pub fn to_console(label: &str, url: &str) -> Self {
        Self::new(label, "POST", url.to_owned())
    }

    pub fn post(label: &str, path: impl AsRef<str>) -> Self {
        Self::to_api(label, "POST", path.as_ref())
    }

    pub fn put(label: &str, path: impl AsRef<str>) -> Self {
        Self::to_api(label, "PUT", path.as_ref()).submit("Save").done("Saved")
    }

    /// It is refused if someone else has changed the resource since `version`.
    pub fn patch(label: &str, path: impl AsRef<str>, version: u64) -> Self {
        Self { version: Some(version), method: "PATCH", ..Self::put(label, path) }
    }

    /// A DELETE, which asks `Label what?` first, and says what will follow.
    pub fn delete(label: &str, path: impl AsRef<str>, what: &str, consequence: &str) -> Self {
        Self::to_api(label, "DELETE", path.as_ref()).confirm(what, consequence)
    }

    /// Marks it as destructive.
    pub fn confirm(self, what: &str, consequence: &str) -> Self {
        Self { title: format!("{} {what}?", self.label), style: "danger", ..self }.about(consequence)
    }

    pub fn title(self, title: impl Into<String>) -> Self {
        Self { title: title.into(), ..self }
    }

    pub fn about(self, about: impl Into<String>) -> Self {
        Self { about: about.into(), ..self }
    }

    pub fn submit(self, label: &str) -> Self {
        Self { submit: label.to_owned(), ..self }
    }

    pub fn primary(self) -> Self {
        Self { style: "primary", ..self }
    }

    pub fn field(mut self, field: impl Into<Option<Field>>) -> Self {
        self.fields.extend(field.into());
        self
    }

    /// Where to go after it. Without this, the page is brought up to date.
    pub fn then(self, url: impl Into<String>) -> Self {
        Self { then: url.into(), ..self }
    }

    /// What to say after it.
    pub fn done(self, message: &str) -> Self {
        Self { done: message.to_owned(), ..self }
    }

    pub fn reveals(self, secret: Secret) -> Self {
        Self { secret: Some(secret), ..self }
    }

    pub fn inline(self) -> Html {
        Self { in_dialog: false, ..self }.into()
    }
}

impl From<Form> for Html {
    fn from(form: Form) -> Self {
        Self::of(&form)
    }
}

/// A form that asks a question, and keeps it in the URL.
#[derive(Template)]
#[template(path = "filters.html")]
pub struct Filters<'a> {
    pub path: &'a str,
    pub fields: Vec<Field>,
    pub submit: &'static str,
    pub is_set: bool,
}

/// How the script reads a field.
#[derive(Default, Clone, Copy, PartialEq)]
enum Kind {
    #[default]
    Text,
    Lines,
    Password,
    Hidden,
    Number,
    /// In UTC.
    Time,
    Json,
    /// A list, with commas or spaces between.
    Words,
    Select,
    Checkbox,
    /// A list of the options that are checked.
    Checks,
}

impl Kind {
    fn name(&self) -> &'static str {
        match self {
            Self::Json => "json",
            Self::Words => "words",
            Self::Checkbox => "checkbox",
            Self::Checks => "checks",
            _ => self.input_type(),
        }
    }

    fn input_type(&self) -> &'static str {
        match self {
            Self::Password => "password",
            Self::Hidden => "hidden",
            Self::Number => "number",
            Self::Time => "datetime-local",
            _ => "text",
        }
    }
}

#[derive(Default, Template)]
#[template(path = "field.html")]
pub struct Field {
    pub name: &'static str,
    kind: Kind,
    label: String,
    value: String,
    options: Vec<(String, String)>,
    checked: Vec<String>,
    required: bool,
    nullable: bool,
    wide: bool,
    placeholder: &'static str,
    help: String,
    error: String,
}

macro_rules! kinds {
    ($($constructor:ident => $kind:ident),*) => {$(
        pub fn $constructor(name: &'static str, label: &str) -> Self {
            Self { name, kind: Kind::$kind, label: label.to_owned(), required: true, ..Self::default() }
        }
    )*};
}

impl Field {
    kinds!(text => Text, lines => Lines, password => Password, number => Number, time => Time, json => Json, words => Words);

    pub fn hidden(name: &'static str, value: impl ToString) -> Self {
        Self { name, kind: Kind::Hidden, value: value.to_string(), ..Self::default() }
    }

    pub fn checkbox(name: &'static str, label: &str, is_checked: bool) -> Self {
        Self { kind: Kind::Checkbox, ..Self::text(name, label) }.value(is_checked)
    }

    /// Each option is a value and its label.
    pub fn select(
        name: &'static str,
        label: &str,
        options: impl IntoIterator<Item = (impl ToString, impl ToString)>,
    ) -> Self {
        let options = options.into_iter().map(|(value, label)| (value.to_string(), label.to_string())).collect();
        Self { kind: Kind::Select, options, ..Self::text(name, label) }
    }

    /// A choice among words that are their own labels.
    pub fn one_of(name: &'static str, label: &str, words: impl IntoIterator<Item = impl ToString>) -> Self {
        Self::select(name, label, words.into_iter().map(|word| (word.to_string(), word.to_string())))
    }

    /// Makes a choice one of any number, with these chosen.
    pub fn many(self, checked: &[String]) -> Self {
        Self { kind: Kind::Checks, checked: checked.to_vec(), ..self }
    }

    /// Lets a choice be left open, as `label`.
    pub fn or_none(mut self, label: &str) -> Self {
        self.options.insert(0, (String::new(), label.to_owned()));
        self.optional()
    }

    pub fn value(self, value: impl ToString) -> Self {
        Self { value: value.to_string(), ..self }
    }

    /// Left empty, it is left out of the request.
    pub fn optional(self) -> Self {
        Self { required: false, ..self }
    }

    /// Left empty, it is sent as null.
    pub fn nullable(self) -> Self {
        Self { nullable: true, ..self.optional() }
    }

    pub fn wide(self) -> Self {
        Self { wide: true, ..self }
    }

    pub fn placeholder(self, placeholder: &'static str) -> Self {
        Self { placeholder, ..self }
    }

    pub fn help(self, help: impl Into<String>) -> Self {
        Self { help: help.into(), ..self }
    }

    pub fn error(self, error: String) -> Self {
        Self { error, ..self }
    }

    /// Why something is done, which goes into its event.
    pub fn reason() -> Self {
        Self::text("reason", "Reason").help("It stays in the audit log for good, so leave out anything personal.")
    }
}
