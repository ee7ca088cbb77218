<?php

declare(strict_types=1);

namespace Lodger\WordPress;

use Lodger\Sql\Database;
use Lodger\Sql\Sql;
use Lodger\Sql\SqlColumn;
use Lodger\Value;
use Lodger\Where;
use WP_Error;
use WP_Taxonomy;
use WP_Term;

/**
 * A post's terms in one taxonomy: their ids under a key such as `category`, and their names under `category.name`.
 *
 * @internal
 */
final class PostTerms
{
    private function __construct(private readonly WP_Taxonomy $taxonomy, private readonly bool $byName)
    {
    }

    public static function of(string $postType, string $key): ?self
    {
        $byName = str_ends_with($key, '.name');
        $name = $byName ? substr($key, 0, -5) : $key;
        $taxonomy = is_object_in_taxonomy($postType, $name) && preg_match('/^[\w-]+$/D', $name) === 1 ? get_taxonomy($name) : false;
        return $taxonomy === false ? null : new self($taxonomy, $byName);
    }

    /** @return list<int|string> */
    public function read(int $post): array
    {
        $terms = get_the_terms($post, $this->taxonomy->name);
        $valueOf = fn (WP_Term $term): int|string
            => $this->byName ? wp_specialchars_decode($term->name, ENT_QUOTES) : $term->term_id;
        return is_array($terms) ? array_values(array_map($valueOf, $terms)) : [];
    }

    /** A name that is new makes a term. In a tree, WordPress keeps that for those who manage it. */
    public function mayWrite(mixed $value): bool
    {
        $isNew = fn (int|string $term): bool => is_string($term) && term_exists($term, $this->taxonomy->name) === null;
        $makesOne = $this->taxonomy->hierarchical && array_filter($this->termsIn($value), $isNew) !== [];
        return current_user_can(Value::text(Value::map($this->taxonomy->cap)[$makesOne ? 'edit_terms' : 'assign_terms']));
    }

    /** @return array<mixed>|WP_Error */
    public function write(int $post, mixed $value): array|WP_Error
    {
        return wp_set_object_terms($post, $this->termsIn($value), $this->taxonomy->name);
    }

    /** The SQL to sort by. */
    public function firstName(): string
    {
        return "(SELECT MIN(n.name) {$this->from()})";
    }

    public function test(Where $where, Database $database): Sql
    {
        $byName = $this->byName || $where->operator === 'contains';
        $toStored = static fn (mixed $one): string => htmlspecialchars(Value::text($one), ENT_NOQUOTES);
        $wanted = array_map($toStored, (array) $where->value);
        $term = match ($where->operator) {
            'empty', 'filled' => new Sql('1 = 1'),
            'contains' => $database->contains('n.name', implode($wanted)),
            default => (new SqlColumn($byName ? 'text' : 'integer'))
                ->test($byName ? 'n.name' : 'n.term_id', new Where('', 'in', $wanted), $database),
        };
        $exists = in_array($where->operator, ['empty', '!=', 'not in'], true) ? 'NOT EXISTS' : 'EXISTS';
        return Sql::join('', "$exists (SELECT 1 {$this->from()} AND ", $term, ')');
    }

    /** @return list<int|string> WordPress takes a number for an id, and text, with slashes, for a name. */
    private function termsIn(mixed $value): array
    {
        $toTerm = fn (mixed $one): int|string => $this->byName ? addslashes(Value::text($one)) : (int) Value::text($one);
        return array_values(array_map($toTerm, (array) $value));
    }

    private function from(): string
    {
        return 'FROM {term_relationships} r JOIN {term_taxonomy} x ON x.term_taxonomy_id = r.term_taxonomy_id'
            . " JOIN {terms} n ON n.term_id = x.term_id WHERE r.object_id = t.ID AND x.taxonomy = '{$this->taxonomy->name}'";
    }
}
