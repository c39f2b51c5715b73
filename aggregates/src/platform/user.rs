//! A person. Events hold only the id: emails, names and OIDC subjects live where they can be erased.

use crate::prelude::*;

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct User {
    pub status: UserStatus,
}

vocabulary! {
    pub enum UserStatus {
        Active = "active",
        Disabled = "disabled",
        Erased = "erased",
    }
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
pub enum UserEvent {
    /// A person signed in for the first time.
    #[serde(rename = "iam.user.registered")]
    Registered {},
    /// The user's tokens are refused and their SSH keys may not log in.
    #[serde(rename = "iam.user.disabled")]
    Disabled {},
    /// A disabled user may act again.
    #[serde(rename = "iam.user.enabled")]
    Enabled {},
}

impl Aggregate for User {
    const NAME: &str = "user";
    const TYPE: ResourceType = ResourceType::User;
    const READ: Action = Action::UserList;
    type Event = UserEvent;

    fn start(event: &UserEvent, _: Timestamp) -> Option<Self> {
        matches!(event, UserEvent::Registered {}).then_some(Self { status: UserStatus::Active })
    }

    fn apply(user: &mut Record<Self>, event: &UserEvent) {
        user.status = match event {
            UserEvent::Registered {} | UserEvent::Enabled {} => UserStatus::Active,
            UserEvent::Disabled {} => UserStatus::Disabled,
        };
    }

    /// Only the exceptions are kept in memory, so a user who is not there is active.
    fn is_resident(user: &Record<Self>) -> bool {
        user.status != UserStatus::Active
    }

    fn status(&self) -> Option<&'static str> {
        Some(self.status.as_str())
    }
}

impl Context {
    /// False for a user who is disabled or gone. True for any other id, a machine's too.
    pub fn is_user_active(&self, id: impl Into<Uuid>) -> bool {
        self.platform.get::<User>(Id::new(id.into())).is_none_or(|user| user.status == UserStatus::Active)
    }
}

pub struct RegisterUser;

impl Create for RegisterUser {
    type Of = User;
    const ACTION: Action = Action::UserRegister;

    fn decide(&self, _: Address, _: &Context) -> Result<UserEvent, Refusal> {
        Ok(UserEvent::Registered {})
    }
}

pub struct DisableUser;

impl Change for DisableUser {
    type Of = User;
    const ACTION: Action = Action::UserDisable;

    fn decide(&self, user: &Record<User>, cx: &Context) -> Result<Option<UserEvent>, Refusal> {
        if cx.caller.user_id() == Some(user.id) {
            return Err(Refusal::invalid("user_id", "you could not undo disabling yourself; ask another admin"));
        }
        Ok((user.status == UserStatus::Active).then_some(UserEvent::Disabled {}))
    }
}

pub struct EnableUser;

impl Change for EnableUser {
    type Of = User;
    const ACTION: Action = Action::UserEnable;

    fn decide(&self, user: &Record<User>, _: &Context) -> Result<Option<UserEvent>, Refusal> {
        match user.status {
            UserStatus::Active => Ok(None),
            UserStatus::Disabled => Ok(Some(UserEvent::Enabled {})),
            gone => Err(Refusal::invalid_state(gone, "enable the user")),
        }
    }
}
