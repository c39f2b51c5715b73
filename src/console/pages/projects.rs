//! Projects, who is in them, and what they have granted to others.

use tenure_aggregates::access::Role;
use tenure_aggregates::project::{Grant, Project, ProjectMembership, remove_project_member, set_project_role};
use tenure_aggregates::tenant::Membership;
use tenure_aggregates::{Scope, UserId};

use super::members::role_field;
use super::prelude::*;

pub fn create_form(view: &View) -> Option<Form> {
    view.may_here(Action::ProjectCreate).then(|| {
        Form::post("New project", view.path("/projects"))
            .about("A project has its own members, quota and resources.")
            .field(Field::text("name", "Name"))
            .submit("Create")
            .then(view.href("/projects/{id}"))
            .done("Project created")
    })
}

pub async fn list(view: &View<'_>) -> Result<Page> {
    let Listing { items, more } = view.list::<Record<Project>>(&view.path("/projects"), "cursor").await?;
    let mut table = Table::new(&["Project", "GPUs held", "Allocations", "Your role", "Created"]).more(more);
    for project in &items {
        let held = view.cx.tenant.quota.of_project(project.id);
        table.row(
            project.id,
            cells![
                view.project_by_name(project.id),
                number(held.gpus),
                number(held.allocations),
                view.cx.project_role(view.user(), project.id).map(Role::as_str),
                project.created_at,
            ],
        );
    }
    let table = table.or_else("You are in no project", "An admin of this tenant can add you to one.");
    Ok(Page::new("Projects").action(create_form(view).map(Form::primary)).with(Card::plain(table)))
}

pub async fn show(view: &View<'_>) -> Result<Page> {
    let path = format!("/projects/{}", view.id::<Project>("id")?);
    let project: Record<Project> = view.get_in_tenant(&path).await?;
    let rename = Form::patch("Rename", &path, project.version).field(Field::text("name", "Name").value(&project.name));
    let delete = Form::delete("Delete", &path, &project.name, "Its service accounts, keys and grants end with it.");
    let delete = delete.then(view.href("")).done("Project deleted");
    let held = view.cx.tenant.quota.of_project(project.id);
    let only = |section| with_query(&view.href(section), &[("project_id", &project.id.to_string())]);
    let facts = facts![
        "Resource name" => copy(view.name_of(&project)),
        "GPUs held" => html![format!("{} · ", number(held.gpus)), link("Allocations", only("/allocations")), " · ", link("Policies", only("/policies"))],
        "Created" => project.created_at,
    ];
    Ok(Page::new(&project.name)
        .under("Projects", view.href("/projects"))
        .action(view.may(Action::ProjectUpdate, &project).then(|| rename.title("Rename the project")))
        .action((!project.is_default && view.may(Action::ProjectDelete, &project)).then_some(delete))
        .with(Card::plain(facts))
        .with(members(view, &project).await?)
        .with(grants(view, &project).await?)
        .with(view.history(&project).await?))
}

fn roles_on_offer(view: &View, project: &Record<Project>, user: UserId) -> Vec<Role> {
    Role::ALL.iter().copied().filter(|role| view.could(|tx| set_project_role(project.id, user, *role, tx))).collect()
}

/// The buttons that give `user` a role in the project, change it or end it.
pub fn role_forms(view: &View, project: &Record<Project>, user: UserId, name: &str) -> Html {
    let (path, roles) = (format!("/projects/{}/members/{user}", project.id), roles_on_offer(view, project, user));
    let current = view.cx.project_membership(user, project.id).map(|member| member.role);
    let set = Form::put(if current.is_some() { "Change role" } else { "Give access" }, &path)
        .about(format!("What {name} may do in {}.", project.name))
        .field(role_field(&roles, current));
    let remove = Form::delete("Remove", &path, &format!("{name} from {}", project.name), "What they made there stays.");
    html![
        (!roles.is_empty()).then_some(set),
        view.could(|tx| remove_project_member(project.id, user, tx)).then(|| remove.done("Removed")),
    ]
}

async fn members(view: &View<'_>, project: &Record<Project>) -> Result<Card> {
    let path = format!("/projects/{}/members", project.id);
    let Listing { items, more } = view.list::<Record<ProjectMembership>>(&path, "members").await?;
    let outsiders = view.cx.tenant.all::<Membership>().map(|member| member.user_id);
    let outsiders = outsiders.filter(|user| view.cx.project_membership(*user, project.id).is_none());
    let outsiders: Vec<_> = outsiders.filter(|_| view.may(Action::MemberWrite, project)).collect();
    let names = view.names(items.iter().map(|member| &member.user_id).chain(&outsiders).map(|id| id.uuid())).await?;
    let mut table = Table::new(&["Member", "Role", "Added", ""]).more(more);
    for member in &items {
        let forms = role_forms(view, project, member.user_id, &names.text(member.user_id));
        let role = view.history_link(member.role.as_str(), member);
        table.row(member.id, cells![names.link(member.user_id), role, member.created_at, forms]);
    }
    let add = outsiders.first().map(|first| {
        Form::put("Add member", format!("{path}/{{user_id}}"))
            .field(Field::select("user_id", "Member of the tenant", outsiders.iter().map(|id| (id, names.text(*id)))))
            .field(role_field(&roles_on_offer(view, project, *first), None))
            .submit("Add")
            .done("Added")
    });
    let card = Card::new("Members", table.or_else("No members of its own", "Add people from the tenant."));
    Ok(card.about("The tenant's owners and admins act as owners here, listed or not.").action(add))
}

async fn grants(view: &View<'_>, project: &Record<Project>) -> Result<Card> {
    let path = format!("/projects/{}/grants", project.id);
    let Listing { items, more } = view.list::<Record<Grant>>(&path, "grants").await?;
    let mut table = Table::new(&["To project", "May", "On", "Expires", ""]).more(more);
    for grant in &items {
        let revoke = Form::delete("Revoke", format!("{path}/{}", grant.id), "this grant", "The access ends at once.");
        table.row(
            grant.id,
            cells![
                view.project_by_name(grant.grantee_project_id),
                view.history_link(grant.actions.join(", "), grant),
                code(grant.resource.splitn(6, ':').last().unwrap_or_default()),
                grant.expires_at,
                view.may(Action::GrantRevoke, grant).then(|| revoke.done("Revoked")),
            ],
        );
    }
    let others = view.projects(Action::ProjectRead).filter(|other| other.id != project.id);
    let grantable = Action::ALL.iter().filter(|action| action.rule().is_grantable());
    let everything = format!("core42:aicloud:{}:{}:*", view.app.region, Scope::of(view.org, Some(project.id)));
    let add = Form::post("Grant access", &path)
        .field(Field::select("grantee_project_id", "To project", others.map(|other| (other.id, &other.name))))
        .field(Field::one_of("actions", "Actions", grantable).many(&[]))
        .field(Field::lines("resource", "On").value(everything).help("A resource name, or a prefix that ends in :*"))
        .field(Field::time("expires_at", "Expires (UTC)").optional());
    let card =
        Card::new("Grants", table.or_else("Nothing is shared", "A grant lets another project use what is here."));
    Ok(card.action((view.sees_projects() && view.may(Action::GrantCreate, project)).then(|| add.done("Granted"))))
}
