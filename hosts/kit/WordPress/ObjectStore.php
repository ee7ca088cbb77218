<?php

declare(strict_types=1);

namespace Lodger\WordPress;

use Closure;
use InvalidArgumentException;
use Lodger\Invalid;
use Lodger\Query;
use Lodger\Sql\Sql;
use Lodger\Sql\SqlColumn;
use Lodger\Sql\SqlStore;
use Lodger\Text;
use Lodger\Value;
use Lodger\Where;
use Throwable;
use WP_Error;

/**
 * Posts, users or terms. It finds them with SQL, and writes through WordPress's functions, so that its hooks run and its
 * caches hold. A key that is no column of theirs is a meta key.
 *
 * @internal
 */
abstract class ObjectStore extends SqlStore
{
    /** @var list<string> The keys in which WordPress writes `&` as `&amp;`. */
    protected const ESCAPED = [];

    /** @var list<string> The keys in which it writes other letters than ASCII's as in a URL. */
    protected const SLUGS = [];

    /** @var array<string, string> The key that each code of a `WP_Error` is about. */
    protected const ERROR_KEYS = [];

    /** @var list<int> */
    private array $written = [];

    /** @param 'post'|'user'|'term' $kind */
    public function __construct(private readonly string $kind, private readonly string $idColumn)
    {
        parent::__construct("{$kind}s");
    }

    public function select(Query $query): array
    {
        $rows = parent::select($query);
        $ids = array_map(fn (array $row): int => (int) Value::text($row[$this->idColumn]), $rows);
        $this->prime($ids);
        $complete = function (array $row, int $id) use ($query): array {
            foreach (array_diff($query->keys, array_keys($row)) as $key) {
                $row[$key] = $this->read($id, $key);
            }
            foreach (array_intersect([...static::ESCAPED, ...static::SLUGS], array_keys($row)) as $key) {
                $text = Value::text($row[$key]);
                $row[$key] = in_array($key, static::SLUGS, true) ? urldecode($text) : wp_specialchars_decode($text, ENT_QUOTES);
            }
            return Value::map(['id' => $id] + $row);
        };
        return array_map($complete, $rows, $ids);
    }

    public function insert(array $values): int
    {
        return $this->write(null, $values);
    }

    public function update(int|string $id, array $values): void
    {
        $this->write((int) $id, $values);
    }

    /** WordPress's caches would go on giving what was rolled back. */
    public function transaction(Closure $work): mixed
    {
        try {
            return parent::transaction($work);
        } catch (Throwable $error) {
            array_map($this->forget(...), $this->written);
            throw $error;
        }
    }

    public function lock(array $ids): void
    {
        parent::lock($ids);
        array_push($this->written, ...array_map(intval(...), $ids));
    }

    public function problems(array $values, ?array $row): array
    {
        $problems = [];
        foreach (array_intersect_key($this->columns(), $values) as $key => $column) {
            $problems[$key] = $column->problemWith($values[$key]);
        }
        return array_filter($problems);
    }

    /**
     * Fetches at once all that `read()` and `allows()` will ask for.
     *
     * @param list<int> $ids
     */
    abstract protected function prime(array $ids): void;

    abstract protected function forget(int $id): void;

    /**
     * @param array<string, int|string|null> $values Of `isOwn()` keys, with WordPress's slashes.
     * @return int|WP_Error The id.
     */
    abstract protected function save(?int $id, array $values): int|WP_Error;

    /** Whether `save()` takes it. */
    protected function isOwn(string $key): bool
    {
        return isset($this->columns()[$key]);
    }

    /** The value of a key that is no column. */
    protected function read(int $id, string $key): mixed
    {
        return metadata_exists($this->kind, $id, $key) ? get_metadata($this->kind, $id, $key, true) : null;
    }

    /** Writes a key that `save()` does not take. */
    protected function attach(int $id, string $key, mixed $value): void
    {
        $plain = is_array($value) ? $value : (new SqlColumn('text'))->toStored($value);
        if (Value::isBlank($plain) && !metadata_exists($this->kind, $id, $key)) {
            return;
        }
        // The `auth_callback` of a registered key.
        $filter = "auth_{$this->kind}_meta_$key";
        $isGuarded = has_filter($filter) || has_filter("{$filter}_for_" . get_object_subtype($this->kind, $id));
        if ($isGuarded && !current_user_can("edit_{$this->kind}_meta", $id, $key)) {
            throw new Invalid([$key => Text::get('kit.check.scope')]);
        }
        Value::isBlank($plain)
            ? delete_metadata($this->kind, $id, $key)
            : update_metadata($this->kind, $id, $key, wp_slash($plain));
    }

    protected function expression(string $key): string
    {
        $column = $key === 'id' ? $this->idColumn : $key;
        if (isset($this->columns()[$column])) {
            return 't.' . $this->database()->quote($column);
        }
        if (preg_match('/^[\w.:-]+$/D', $key) !== 1) {
            throw new InvalidArgumentException("A meta key is letters, digits and _ . : -, and not \"$key\".");
        }
        return "(SELECT m.meta_value FROM {{$this->kind}meta} m"
            . " WHERE m.{$this->kind}_id = t.$this->idColumn AND m.meta_key = '$key' LIMIT 1)";
    }

    protected function columnOf(string $key): SqlColumn
    {
        return $this->columns()[$key === 'id' ? $this->idColumn : $key] ?? new SqlColumn('text');
    }

    /** Meta is text, in which 10 would come before 9. */
    protected function orderings(string $key): array
    {
        $value = $this->expression($key);
        return $this->isMeta($key) ? ["CASE WHEN $value REGEXP '^[-0-9.]+$' THEN $value + 0 END", $value] : [$value];
    }

    protected function test(Where $where): Sql
    {
        [$key, $operator, $value] = [$where->key, $where->operator, $where->value];
        if ($this->isMeta($key) && $operator === 'has') {
            // In a serialised list, whose places are written as its numbers are.
            $forms = array_map(static fn (mixed $item): string => preg_quote(serialize($item)), [$value, Value::text($value)]);
            $list = '^a:[0-9]+:[{](i:[0-9]+;(i:-?[0-9]+|s:[0-9]+:"[^"]*");)*i:[0-9]+;(' . implode('|', $forms) . ')';
            return new Sql($this->expression($key) . ' REGEXP ?', [$list]);
        }
        if ($this->isMeta($key) && (is_int($value) || is_float($value))) {
            return (new SqlColumn('float'))->test("(NULLIF({$this->expression($key)}, '') + 0)", $where, $this->database());
        }
        $spelling = match (true) {
            !is_string($value) || !in_array($operator, ['contains', 'is'], true) => $value,
            in_array($key, static::SLUGS, true) => sanitize_title($value) ?: $value,
            in_array($key, static::ESCAPED, true) => htmlspecialchars($value, ENT_NOQUOTES),
            default => $value,
        };
        return $spelling === $value
            ? parent::test($where)
            : Sql::join('', '(', parent::test($where), ' OR ', parent::test(new Where($key, $operator, $spelling)), ')');
    }

    /**
     * @template Result
     * @param Result|WP_Error $result
     * @return Result
     */
    final protected static function unlessFailed(mixed $result): mixed
    {
        if ($result instanceof WP_Error) {
            $key = static::ERROR_KEYS[$result->get_error_code()] ?? '_';
            throw new Invalid([$key => Errors::textOf($result->get_error_message())]);
        }
        return $result;
    }

    /** @param array<mixed> $row */
    final protected static function idOf(array $row): int
    {
        return (int) Value::text($row['id']);
    }

    private function isMeta(string $key): bool
    {
        return str_starts_with($this->expression($key), '(SELECT m.');
    }

    /** @return array<string, SqlColumn> */
    private function columns(): array
    {
        return $this->database()->columns($this->table);
    }

    /** @param array<string, mixed> $values */
    private function write(?int $id, array $values): int
    {
        $own = [];
        foreach (array_filter($values, $this->isOwn(...), ARRAY_FILTER_USE_KEY) as $key => $value) {
            $stored = $this->columnOf($key)->toStored($value) ?? '';
            $own[$key] = is_string($stored) ? addslashes($stored) : $stored;
        }
        $this->written[] = $id = self::unlessFailed($this->save($id, $own));
        foreach (array_diff_key($values, $own) as $key => $value) {
            $this->attach($id, $key, $value);
        }
        return $id;
    }
}
