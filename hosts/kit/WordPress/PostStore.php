<?php

declare(strict_types=1);

namespace Lodger\WordPress;

use Lodger\Invalid;
use Lodger\Query;
use Lodger\Sql\Sql;
use Lodger\Text;
use Lodger\Value;
use Lodger\Where;
use LogicException;
use RuntimeException;
use WP_Error;

/**
 * The posts of one type, with their meta and their terms.
 *
 * @internal
 */
final class PostStore extends ObjectStore
{
    protected const ESCAPED = ['post_title'];
    protected const SLUGS = ['post_name'];
    protected const ERROR_KEYS = ['invalid_date' => 'post_date'];

    private const PUBLISHING = ['publish', 'future', 'private'];

    public function __construct(private readonly string $type)
    {
        parent::__construct('post', 'ID');
    }

    /** In the trash, a post shows the status that it will come back with. */
    public function select(Query $query): array
    {
        $withStatus = static fn (array $row): array => $row['post_status'] === 'trash'
            ? ['post_status' => get_post_meta(self::idOf($row), '_wp_trash_meta_status', true)] + Value::map($row)
            : Value::map($row);
        return array_map($withStatus, parent::select($query));
    }

    public function delete(int|string $id): void
    {
        wp_delete_post((int) $id, true) ?: throw new RuntimeException("WordPress did not delete the post $id.");
    }

    /** As `read_post` decides, so that the counts tell of no post that the list does not show. */
    public function narrowToUser(Query $query): Query
    {
        $statuses = array_keys([
            ...get_post_stati(['public' => true]),
            ...($this->can('read_private_posts') ? get_post_stati(['private' => true]) : []),
            ...($this->can('edit_others_posts') ? get_post_stati(['public' => false, 'private' => false]) : []),
        ]);
        return $query->whereAny(new Where('post_status', 'in', $statuses), new Where('post_author', '=', get_current_user_id()));
    }

    public function allows(string $ability, array $row): bool
    {
        $capability = ['view' => 'read_post', 'change' => 'edit_post', 'delete' => 'delete_post'][$ability];
        return current_user_can($capability, self::idOf($row));
    }

    public function whyBusy(array $row): ?string
    {
        $holder = get_userdata((int) wp_check_post_lock(self::idOf($row)));
        return $holder === false ? null : Text::get('kit.locked', ['name' => Errors::textOf($holder->display_name)]);
    }

    public function problems(array $values, ?array $row): array
    {
        $author = (int) Value::text($values['post_author'] ?? get_current_user_id());
        $refused = [
            '_' => $row === null && !$this->can('create_posts'),
            'post_status' => in_array($values['post_status'] ?? null, self::PUBLISHING, true) && !$this->can('publish_posts'),
            'post_author' => $author !== get_current_user_id() && !$this->can('edit_others_posts'),
        ];
        foreach ($values as $key => $value) {
            $refused[$key] ??= PostTerms::of($this->type, $key)?->mayWrite($value) === false;
        }
        return parent::problems($values, $row) + array_fill_keys(array_keys(array_filter($refused)), Text::get('kit.check.scope'));
    }

    /** `own()` has done it. */
    public function narrowByTrash(Query $query, string $key): Query
    {
        return $query;
    }

    public function trash(int|string $id, string $key): void
    {
        // WordPress would delete it for good.
        if (!Value::isOn(constant('EMPTY_TRASH_DAYS'))) {
            throw new Invalid(['_' => Text::get('kit.no_trash')]);
        }
        wp_trash_post((int) $id) ?: throw new RuntimeException("WordPress did not move the post $id to the trash.");
    }

    public function restore(int|string $id, string $key): void
    {
        // Otherwise it would come back as a draft.
        add_filter('wp_untrash_post_status', 'wp_untrash_post_set_previous_status', 10, 3);
        $post = wp_untrash_post((int) $id);
        remove_filter('wp_untrash_post_status', 'wp_untrash_post_set_previous_status');
        $post ?: throw new RuntimeException("WordPress did not restore the post $id.");
    }

    protected function own(Query $query): Query
    {
        $query = $query->where('post_type', '=', $this->type)->where('post_status', '!=', 'auto-draft');
        return $query->trashed === null ? $query : $query->where('post_status', $query->trashed ? '=' : '!=', 'trash');
    }

    protected function prime(array $ids): void
    {
        _prime_post_caches($ids);
    }

    protected function forget(int $id): void
    {
        clean_post_cache($id);
    }

    protected function save(?int $id, array $values): int|WP_Error
    {
        // A post has a date and an author, whatever its form says.
        $isNone = static fn (mixed $value, string $key): bool => str_starts_with($key, 'post_date')
            ? $value === '0000-00-00 00:00:00'
            : $key === 'post_author' && $value === 0;
        $values = array_diff_key($values, array_filter($values, $isNone, ARRAY_FILTER_USE_BOTH));
        // WordPress works out neither date from the other for a post that it has, and moves a draft's to now.
        $date = match (true) {
            isset($values['post_date']) => ['post_date_gmt' => get_gmt_from_date((string) $values['post_date'])],
            isset($values['post_date_gmt']) => ['post_date' => get_date_from_gmt((string) $values['post_date_gmt'])],
            default => [],
        };
        $values += $date === [] ? [] : $date + ['edit_date' => true];
        /** @var array{} $values The stubs list WordPress's keys, which a resource's fields name. */
        return $id === null
            ? wp_insert_post(['post_type' => $this->type] + $values, true)
            : wp_update_post(['ID' => $id] + $values, true);
    }

    protected function read(int $id, string $key): mixed
    {
        return PostTerms::of($this->type, $key)?->read($id) ?? parent::read($id, $key);
    }

    protected function attach(int $id, string $key, mixed $value): void
    {
        $terms = PostTerms::of($this->type, $key);
        $terms === null ? parent::attach($id, $key, $value) : self::unlessFailed($terms->write($id, $value));
    }

    protected function expression(string $key): string
    {
        return PostTerms::of($this->type, $key)?->firstName() ?? parent::expression($key);
    }

    protected function test(Where $where): Sql
    {
        return PostTerms::of($this->type, $where->key)?->test($where, $this->database()) ?? parent::test($where);
    }

    private function can(string $capability): bool
    {
        $type = get_post_type_object($this->type) ?? throw new LogicException("There is no post type \"$this->type\".");
        return current_user_can(Value::text(Value::map($type->cap)[$capability] ?? $capability));
    }
}
