\set user random(0, 999)
SELECT t.role, p.role, policy.value
FROM tenant_members t
LEFT JOIN project_members p ON p.user_id = t.user_id AND p.project = :user
LEFT JOIN policies policy ON policy.scope = 'tenant' AND policy.scope_id = t.tenant AND policy.key = 'rate_limit'
WHERE t.user_id = :user;
