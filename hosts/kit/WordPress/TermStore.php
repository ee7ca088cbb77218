<?php

declare(strict_types=1);

namespace Lodger\WordPress;

use Lodger\Query;
use Lodger\Sql\SqlColumn;
use Lodger\Text;
use Lodger\Value;
use LogicException;
use RuntimeException;
use WP_Error;
use WP_Taxonomy;

/**
 * The terms of one taxonomy, with their meta.
 *
 * @internal
 */
final class TermStore extends ObjectStore
{
    protected const ESCAPED = ['name', 'description'];
    protected const SLUGS = ['slug'];
    protected const ERROR_KEYS = [
        'empty_term_name' => 'name',
        'term_exists' => 'name',
        'duplicate_term_slug' => 'slug',
        'missing_parent' => 'parent',
    ];

    /** The columns of WordPress's second table for terms. */
    private const IN_TAXONOMY = ['description', 'parent', 'count'];

    /** @param non-empty-string $taxonomy */
    public function __construct(private readonly string $taxonomy)
    {
        parent::__construct('term', 'term_id');
    }

    public function delete(int|string $id): void
    {
        $isDeleted = self::unlessFailed(wp_delete_term((int) $id, $this->taxonomy)) === true;
        $isDeleted ?: throw new RuntimeException("WordPress did not delete the term $id.");
    }

    public function allows(string $ability, array $row): bool
    {
        return $ability === 'view' || current_user_can($ability === 'change' ? 'edit_term' : 'delete_term', self::idOf($row));
    }

    public function problems(array $values, ?array $row): array
    {
        $parent = (int) Value::text($values['parent'] ?? 0);
        $refused = array_filter([
            '_' => $row === null && !current_user_can(Value::text(Value::map($this->taxonomy()->cap)['edit_terms'])),
            // WordPress would break the ring by moving the term to the top.
            'parent' => $row !== null && in_array(self::idOf($row), [$parent, ...get_ancestors($parent, $this->taxonomy)], true),
        ]);
        return parent::problems($values, $row) + array_fill_keys(array_keys($refused), Text::get('kit.check.scope'));
    }

    protected function own(Query $query): Query
    {
        return $query->whereSql('t.term_id IN (SELECT x.term_id FROM {term_taxonomy} x WHERE x.taxonomy = ?)', $this->taxonomy);
    }

    protected function prime(array $ids): void
    {
        _prime_term_caches($ids);
        update_termmeta_cache($ids);
    }

    protected function forget(int $id): void
    {
        clean_term_cache($id, $this->taxonomy);
        wp_cache_delete($id, 'term_meta');
    }

    protected function isOwn(string $key): bool
    {
        return in_array($key, self::IN_TAXONOMY, true) || parent::isOwn($key);
    }

    protected function save(?int $id, array $values): int|WP_Error
    {
        $name = (string) ($values['name'] ?? '');
        /** @var array{} $values The stubs list WordPress's keys, which a resource's fields name. */
        $result = $id === null ? wp_insert_term($name, $this->taxonomy, $values) : wp_update_term($id, $this->taxonomy, $values);
        return $result instanceof WP_Error ? $result : (int) $result['term_id'];
    }

    protected function read(int $id, string $key): mixed
    {
        return in_array($key, self::IN_TAXONOMY, true) ? Value::map(get_term($id))[$key] ?? null : parent::read($id, $key);
    }

    protected function expression(string $key): string
    {
        return in_array($key, self::IN_TAXONOMY, true)
            ? "(SELECT x.$key FROM {term_taxonomy} x WHERE x.term_id = t.term_id LIMIT 1)"
            : parent::expression($key);
    }

    protected function columnOf(string $key): SqlColumn
    {
        return in_array($key, self::IN_TAXONOMY, true) ? $this->database()->columns('term_taxonomy')[$key] : parent::columnOf($key);
    }

    private function taxonomy(): WP_Taxonomy
    {
        return get_taxonomy($this->taxonomy) ?: throw new LogicException("There is no taxonomy \"$this->taxonomy\".");
    }
}
