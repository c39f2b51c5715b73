-- Indexes for placement, timeouts and usage. Each is partial where it can be, since every index
-- that a row enters taxes the command that writes it.

-- The queue for shared nodes, oldest first. The placer reads only its head.
CREATE INDEX allocations_waiting ON allocations (sku, id) WHERE status = 'requested';

-- The queue for a tenant's dedicated nodes, and lists by status.
CREATE INDEX allocations_by_status ON allocations (log_id, status, id);

-- A quiet project's list, in a busy tenant.
CREATE INDEX allocations_by_project ON allocations (log_id, project_id, id);

-- A node's use is the sum over these rows. There is no counter, so nothing can be given back twice.
CREATE INDEX allocations_on_nodes ON allocations (node_id) INCLUDE (gpus)
    WHERE node_id IS NOT NULL AND status NOT IN ('released', 'failed');

CREATE INDEX allocations_by_deadline ON allocations (deadline) WHERE deadline IS NOT NULL;

-- A usage report skips all that ended before its window.
CREATE INDEX allocations_by_end_of_usage ON allocations (log_id, coalesce(stopped_at, 'infinity'))
    WHERE active_at IS NOT NULL;
