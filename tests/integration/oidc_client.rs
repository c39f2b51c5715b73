//! Our OpenID Connect client against an independent provider.

use serde_json::{Value, json};
use tenure::auth::oidc::{AuthorizationRequest, Outbound, Provider, ProviderError, ProviderSettings, Tokens};
use tenure::auth::secret::{pkce_challenge, random_text};

use crate::support::oidc_provider::{Health, OidcProvider, Options};

/// Never fetched: the sign-in stops at the redirect to it.
const CALLBACK: &str = "https://tenure.example/callback";

fn client_of(peer: &OidcProvider) -> Provider {
    let settings = ProviderSettings {
        issuer: peer.issuer.clone(),
        discovery_url: None,
        audience: "tenure".into(),
        client_id: peer.options.client_id.clone(),
        client_secret: peer.options.client_secret.clone(),
    };
    Provider::new(settings, Outbound::public_only(&["127.0.0.1".into()]))
}

async fn sign_in(peer: &OidcProvider, client: &Provider, claims: Value) -> Tokens {
    let verifier = random_text();
    let request = AuthorizationRequest {
        redirect_uri: CALLBACK,
        state: "state",
        nonce: "nonce",
        code_challenge: &pkce_challenge(&verifier),
        login_hint: None,
    };
    let url = client.authorization_url(&request).await.unwrap();
    let callback = peer.sign_in(url.as_str(), claims).await;
    assert_eq!(callback.state, "state");
    client.exchange(&callback.code, &verifier, CALLBACK).await.unwrap()
}

#[tokio::test]
async fn a_public_client_signs_in_refreshes_and_revokes() {
    let peer = OidcProvider::start(Options::platform(CALLBACK)).await;
    let client = client_of(&peer);
    let tokens = sign_in(&peer, &client, json!({"sub": "owner", "realm_access": {"roles": ["user"]}})).await;

    let requests = peer.requests().await;
    assert_eq!(client.verify_access_token(&tokens.access_token).await.unwrap().roles, ["user"]);
    assert!(client.verify_access_token(&tokens.id_token.unwrap()).await.is_err());
    assert_eq!(peer.requests().await, requests, "verifying must not call the provider");

    let refresh_token = client.refresh(&tokens.refresh_token.unwrap()).await.unwrap().refresh_token.unwrap();
    client.revoke(&refresh_token).await.unwrap();
    let refused = client.refresh(&refresh_token).await.err();
    assert_eq!(refused, Some(ProviderError::Refused("invalid_grant".into())));
}

#[tokio::test]
async fn a_confidential_client_finds_at_userinfo_what_the_id_token_lacks() {
    let peer = OidcProvider::start(Options { claims_only_at_userinfo: true, ..Options::tenant(CALLBACK) }).await;
    let client = client_of(&peer);
    let person = json!({"sub": "member", "email": "member@example.com", "email_verified": true});
    let tokens = sign_in(&peer, &client, person).await;

    let id = client.verify_id_token(&tokens.id_token.unwrap(), "nonce").await.unwrap();
    assert_eq!((&*id.profile.sub, id.profile.email), ("member", None));
    let profile = client.userinfo(&tokens.access_token, "member").await.unwrap().unwrap();
    assert_eq!((profile.email.as_deref(), profile.email_verified), (Some("member@example.com"), Some(true)));
    assert!(client.userinfo(&tokens.access_token, "someone-else").await.is_err());
}

#[tokio::test]
async fn a_provider_that_is_down_or_silent_is_unavailable_until_it_is_back() {
    let peer = OidcProvider::start(Options::tenant(CALLBACK)).await;
    for (health, expected) in [(Health::Down, "503"), (Health::Silent, "did not answer")] {
        peer.set_health(health).await;
        let error = client_of(&peer).check().await.unwrap_err();
        assert!(matches!(&error, ProviderError::Unavailable(why) if why.contains(expected)), "{error}");
    }
    peer.set_health(Health::Up).await;
    client_of(&peer).check().await.unwrap();
}
