<?php

declare(strict_types=1);

namespace Lodger\WordPress;

use Lodger\Query;
use Lodger\Sql\Sql;
use Lodger\Text;
use Lodger\Value;
use Lodger\Where;
use RuntimeException;
use WP_Error;

/**
 * The site's users, with their meta and their `role`.
 *
 * @internal
 */
final class UserStore extends ObjectStore
{
    protected const ESCAPED = ['display_name', 'first_name', 'last_name', 'nickname'];
    protected const ERROR_KEYS = [
        'empty_user_login' => 'user_login',
        'existing_user_login' => 'user_login',
        'invalid_username' => 'user_login',
        'existing_user_email' => 'user_email',
    ];

    /** Meta that WordPress prints as it is, and so cleans when it saves a user. */
    private const PROFILE = ['first_name', 'last_name', 'nickname', 'description', 'locale', 'role'];

    public function __construct()
    {
        parent::__construct('user', 'ID');
    }

    /** Their posts pass to the user who deletes them. WordPress would otherwise delete those too. */
    public function delete(int|string $id): void
    {
        wp_delete_user((int) $id, get_current_user_id()) ?: throw new RuntimeException("WordPress did not delete the user $id.");
    }

    public function allows(string $ability, array $row): bool
    {
        return match ($ability) {
            'view' => true,
            'change' => current_user_can('edit_user', self::idOf($row)),
            'delete' => self::idOf($row) !== get_current_user_id() && current_user_can('delete_user', self::idOf($row)),
        };
    }

    public function problems(array $values, ?array $row): array
    {
        [$id, $role] = [$row === null ? 0 : self::idOf($row), Value::text($values['role'] ?? null)];
        $mayGiveRole = $id !== get_current_user_id()
            && ($row === null ? current_user_can('promote_users') : current_user_can('promote_user', $id))
            && ($role === '' || isset(get_editable_roles()[$role]));
        $refused = array_filter([
            '_' => $row === null && !current_user_can('create_users'),
            'role' => ($row === null ? $role !== '' : array_key_exists('role', $values)) && !$mayGiveRole,
            'user_login' => isset($values['user_login']) && $row !== null,
        ]);
        // WordPress would drop the characters that it does not take, without a word.
        $malformed = array_filter([
            'user_login' => isset($values['user_login']) && !validate_username(Value::text($values['user_login'])),
            'user_email' => ($values['user_email'] ?? '') !== '' && is_email(Value::text($values['user_email'])) === false,
        ]);
        return parent::problems($values, $row)
            + array_fill_keys(array_keys($refused), Text::get('kit.check.scope'))
            + array_fill_keys(array_keys($malformed), Text::get('form.check.pattern'));
    }

    /** A network's table has the users of all its sites. */
    protected function own(Query $query): Query
    {
        return is_multisite() ? $query->where(self::rolesKey(), 'filled') : $query;
    }

    protected function prime(array $ids): void
    {
        cache_users($ids);
    }

    protected function forget(int $id): void
    {
        clean_user_cache($id);
        wp_cache_delete($id, 'user_meta');
    }

    protected function isOwn(string $key): bool
    {
        return in_array($key, self::PROFILE, true) || parent::isOwn($key);
    }

    protected function save(?int $id, array $values): int|WP_Error
    {
        $values = array_diff_key($values, ($values['user_pass'] ?? '') === '' ? ['user_pass' => true] : []);
        return $id === null
            ? wp_insert_user((object) ($values + ['user_login' => '', 'user_pass' => wp_generate_password(24)]))
            : wp_update_user((object) (['ID' => $id] + $values));
    }

    protected function read(int $id, string $key): mixed
    {
        return $key === 'role' ? current((get_userdata($id) ?: null)->roles ?? []) ?: null : parent::read($id, $key);
    }

    protected function test(Where $where): Sql
    {
        if ($where->key !== 'role') {
            return parent::test($where);
        }
        $hasRole = fn (mixed $role): Sql => parent::test(new Where(self::rolesKey(), 'contains', '"' . Value::text($role) . '"'));
        $any = Sql::join(' OR ', '1 = 0', ...array_map($hasRole, array_values((array) $where->value)));
        return Sql::join('', in_array($where->operator, ['!=', 'not in'], true) ? 'NOT (' : '(', $any, ')');
    }

    protected function orderings(string $key): array
    {
        // It is serialised, with the first role between the first two quotes.
        return $key === 'role'
            ? ["SUBSTRING_INDEX(SUBSTRING_INDEX({$this->expression(self::rolesKey())}, '\"', 2), '\"', -1)"]
            : parent::orderings($key);
    }

    private static function rolesKey(): string
    {
        return wp_get_current_user()->cap_key;
    }
}
