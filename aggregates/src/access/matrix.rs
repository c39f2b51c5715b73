//! The role-by-action matrix of the docs, made by asking the real decision.

use uuid::Uuid;

use super::{Action, Principal, RealmRoles, Role, Target};
use crate::machine::{OperatorIdentity, OperatorIdentityEvent, ServiceAccount, ServiceAccountEvent};
use crate::project::{Project, ProjectEvent, ProjectMembership, ProjectMembershipEvent};
use crate::tenant::{Membership, MembershipEvent, Tenant, TenantEvent};
use crate::{Address, Aggregate, Context, Facts, Id, Refusal, ResourceType, Scope, Timestamp};

const ORG: Id<Tenant> = Id::new(Uuid::from_u128(1));
const PROJECT: Id<Project> = Id::new(Uuid::from_u128(2));
const RUNTIME: Uuid = Uuid::from_u128(3);

/// A Markdown table of who may do each action.
pub fn matrix() -> Result<String, Refusal> {
    let (cx, cast) = cast()?;
    let titles: Vec<_> = cast.iter().map(|(title, _)| title.as_str()).collect();
    let mut table = format!("| Action | Meaning | {} |\n|---|---|{}\n", titles.join(" | "), ":-:|".repeat(cast.len()));
    for &action in Action::ALL {
        let cells: Vec<_> = cast.iter().map(|(_, principal)| cell(&cx, *principal, action)).collect();
        table += &format!("| `{action}` | {} | {} |\n", action.description(), cells.join(" | "));
    }
    Ok(table)
}

fn cell(cx: &Context, principal: Principal, action: Action) -> &'static str {
    let rule = action.rule();
    let may = |scope, owner| {
        let target = Target::from(Address::collection(scope, ResourceType::Allocation)).in_runtime(RUNTIME);
        cx.decide(principal, action, &Target { owner, ..target }).is_ok()
    };
    let (tenant, project, someone) = (Scope::Tenant(ORG), Scope::Project(ORG, PROJECT), Some(Uuid::max()));
    match (rule.project.is_some(), rule.tenant.is_some()) {
        (false, _) if may(tenant, someone) => "yes",
        (true, true) if !may(tenant, someone) && may(project, someone) => "project",
        (true, true) if may(tenant, someone) && !may(project, someone) => "tenant",
        (true, _) if may(project, someone) => "yes",
        (true, _) if may(project, None) => "own",
        _ => "",
    }
}

/// A tenant with one principal for each column.
fn cast() -> Result<(Context, Vec<(String, Principal)>), Refusal> {
    let (tenant, project) = (Scope::Tenant(ORG), Scope::Project(ORG, PROJECT));
    let mut facts = Facts::empty(ORG.into());
    let mut ids = (10..).map(Uuid::from_u128);
    let mut next = || ids.next().unwrap_or_default();
    let name = String::new;
    put::<Tenant>(&mut facts, tenant, ORG.uuid(), TenantEvent::Created { name: name(), slug: name() });
    put::<Project>(&mut facts, project, PROJECT.uuid(), ProjectEvent::Created { name: name(), is_default: true });

    let mut cast = Vec::new();
    for role in ["admin", "auditor", "provisioner"] {
        cast.push((format!("realm {role}"), Principal::user(Id::new(next()), RealmRoles::from_names(&[role]))));
    }
    for level in ["tenant", "project"] {
        for &role in Role::ALL.iter().rev() {
            let user_id = Id::new(next());
            let tenant_role = if level == "tenant" { role } else { Role::Member };
            put::<Membership>(&mut facts, tenant, next(), MembershipEvent::Added { user_id, role: tenant_role });
            if level == "project" {
                put::<ProjectMembership>(&mut facts, project, next(), ProjectMembershipEvent::Added { user_id, role });
            }
            cast.push((format!("{level} {role}"), Principal::user(user_id, RealmRoles::USER)));
        }
    }
    let (account, operator) = (next(), next());
    let scopes = Action::ALL.iter().map(Action::to_string).collect();
    put::<ServiceAccount>(&mut facts, project, account, ServiceAccountEvent::Created { name: name(), scopes });
    put::<OperatorIdentity>(&mut facts, tenant, operator, OperatorIdentityEvent::Created { name: name() });
    put::<OperatorIdentity>(&mut facts, tenant, operator, OperatorIdentityEvent::Bound { shared_runtime_id: RUNTIME });
    cast.push((
        "service account, given the scope".into(),
        Principal::ServiceAccount { id: Id::new(account), org_id: ORG },
    ));
    cast.push(("runtime operator".into(), Principal::Operator { id: Id::new(operator), org_id: ORG }));

    let cx = Context {
        region: "region".parse()?,
        now: Timestamp::default(),
        caller: Principal::System.into(),
        platform: Facts::default(),
        tenant: facts,
    };
    Ok((cx, cast))
}

fn put<A: Aggregate>(facts: &mut Facts, scope: Scope, id: Uuid, event: A::Event) {
    facts.apply::<A>(Address::new(scope, A::TYPE, id), event, Timestamp::default());
}
