<?php

declare(strict_types=1);

namespace Lodger;

use Closure;
use InvalidArgumentException;
use JsonSerializable;
use Lodger\Fields\Conditions;
use Lodger\Forms\Condition;
use Lodger\Forms\Context;
use Lodger\Forms\Schema;
use Lodger\Resources\Work;
use LogicException;
use Stringable;

/** A button. In a resource it has `run()`, and needs no address; anywhere else it has `link()` or `request()`. */
final class Action implements JsonSerializable
{
    use Conditions;

    private const INTENTS = ['primary', 'secondary', 'danger', 'success', 'warning', 'info', 'link', 'ghost'];

    /** @internal */
    public readonly Work $work;

    /** @var array<string, mixed> */
    private array $wire;

    private function __construct(public readonly string $id, public readonly string $label)
    {
        if (preg_match('/^[\w-]+$/D', $id) !== 1) {
            throw new InvalidArgumentException("An action's id is letters, digits, _ and -, and not \"$id\".");
        }
        $this->wire = ['id' => $id, 'label' => $label];
        $this->work = new Work();
    }

    public static function make(string $id, string|Stringable $label): self
    {
        return new self($id, (string) $label);
    }

    /**
     * What it does in a resource, in a transaction.
     *
     * @param Closure $run Gets the record, and then the values of its `fields()`. For `page()` it gets the values alone.
     *     It may give a `Redirect`, a `Response` or a `WP_Error`.
     */
    public function run(Closure $run): self
    {
        $this->work->run = $run;
        return $this;
    }

    /**
     * In place of `run()`, or before it: writes these values to the record, with the resource's hooks.
     *
     * @param array<string, mixed> $values By field key.
     */
    public function sets(array $values): self
    {
        $this->work->sets = $values;
        return $this;
    }

    /** It is offered for a selection too, and runs for each record. With `$alone`, it is not in the rows. */
    public function bulk(bool $alone = false): self
    {
        $this->work->places = $alone ? ['bulk'] : ['row', 'bulk'];
        return $this;
    }

    /** It stands above the list, and is about no one record. */
    public function page(): self
    {
        $this->work->places = ['page'];
        return $this;
    }

    /** Only for users with this capability. In a resource the server checks it, and it is `change` by default. */
    public function can(string $capability): self
    {
        $this->work->capability = $capability;
        return $this;
    }

    /** It changes nothing, as a download does, and so is for all who may view the record. */
    public function forViewers(): self
    {
        $this->work->ability = 'view';
        return $this;
    }

    /**
     * Only for some of a resource's records. The server checks it too.
     *
     * @param Closure $test Gets the record.
     */
    public function when(Closure $test): self
    {
        $this->work->when = $test;
        return $this;
    }

    /**
     * What to say when it is done.
     *
     * @param string|Stringable|Closure $message A function gets the number of records.
     */
    public function success(string|Stringable|Closure $message): self
    {
        $this->work->message = $message instanceof Closure ? $message : static fn (): string => (string) $message;
        return $this;
    }

    /** It asks for these values in a dialog. Outside a resource, check them with `validate()`. */
    public function fields(Field|Group ...$fields): self
    {
        $this->work->schema = new Schema(array_values($fields));
        foreach (array_intersect(array_column($this->work->schema->fields, 'key'), ['ids', 'matching']) as $key) {
            throw new InvalidArgumentException("The key \"$key\" names a selection, so a field of \"$this->id\" cannot have it.");
        }
        return $this;
    }

    /**
     * As a form's.
     *
     * @return array<string, mixed>
     * @throws Invalid
     */
    public function validate(Request $request): array
    {
        return $this->work->schema->validate($request->body(), null, new Context());
    }

    /** It asks first. `{count}` is the size of a selection, and `{key}` a field of the row. */
    public function confirm(
        string|Stringable $message = '',
        string|Stringable $title = '',
        string|Stringable $button = '',
        string|Stringable $cancel = '',
    ): self {
        $texts = ['message' => $message, 'title' => $title, 'confirmLabel' => $button, 'cancelLabel' => $cancel];
        return $this->set('confirmation', array_map(strval(...), $texts) + Value::map($this->wire['confirmation'] ?? []));
    }

    /** After `confirm()`: the dialog stays, with this text, until the block's polling ends. */
    public function waitForPolling(string|Stringable $message = ''): self
    {
        $waiting = ['waitForPolling' => true, 'waitingMessage' => (string) $message];
        return $this->set('confirmation', $waiting + Value::map($this->wire['confirmation'] ?? []));
    }

    /** It acts on what is stored, so the user is asked about unsaved edits first. */
    public function confirmUnsaved(bool $confirm = true): self
    {
        return $this->set('confirmUnsaved', $confirm);
    }

    /**
     * It leads somewhere.
     *
     * @param string|Stringable|Closure $url A `{key}` is filled from the row. In a resource, a function gets the record.
     * @param bool $external Opens a new tab.
     */
    public function link(string|Stringable|Closure $url, bool $external = false): self
    {
        $this->work->href = $url instanceof Closure ? $url : null;
        $this->work->ability = 'view';
        $href = $url instanceof Closure ? '' : Json::text($url);
        return $this->set('target', ['kind' => 'link', 'href' => $href, 'external' => $external]);
    }

    /** It sends a request to a route of your own. A `{key}` is filled from the row. */
    public function request(string|Stringable $url, string $method = 'post'): self
    {
        if (!in_array(strtolower($method), ['get', 'post', 'put', 'patch', 'delete'], true)) {
            throw new InvalidArgumentException("A request's method is get, post, put, patch or delete, and not \"$method\".");
        }
        return $this->set('target', ['kind' => 'request', 'endpoint' => Json::text($url), 'method' => strtolower($method)]);
    }

    /** It opens the page's editable panel for its row. */
    public function panel(): self
    {
        return $this->set('target', ['kind' => 'panel']);
    }

    /**
     * It is left to a plugin in the browser that handles this intent, or with `$isRoute` to the app's `resolveRoute`.
     *
     * @param array<string, mixed> $params
     */
    public function handledBy(string $name, array $params = [], bool $isRoute = false): self
    {
        $kind = $isRoute ? 'route' : 'intent';
        return $this->set('target', ['kind' => $kind, $kind => $name, 'params' => $params]);
    }

    /** A Lucide name. In a row, an action with an icon shows it alone. */
    public function icon(string $name): self
    {
        return $this->set('icon', $name);
    }

    /** In a row, it shows its label as well as its icon. */
    public function labelled(): self
    {
        return $this->set('variant', 'button');
    }

    /** Its look: `primary`, `secondary`, `danger`, `success`, `warning`, `info`, `link` or `ghost`. */
    public function intent(string $intent): self
    {
        return in_array($intent, self::INTENTS, true)
            ? $this->set('intent', $intent)
            : throw new InvalidArgumentException("\"$intent\" is no intent. Use one of " . implode(', ', self::INTENTS) . '.');
    }

    /** The main thing to do here. */
    public function primary(): self
    {
        return $this->intent('primary');
    }

    /** It destroys something. */
    public function danger(): self
    {
        return $this->intent('danger');
    }

    /**
     * It shows, but cannot be pressed.
     *
     * @param string $reasonField The row's field that says why.
     */
    public function disabled(bool $disabled = true, string $reasonField = ''): self
    {
        return $this->set('disabled', $disabled)->set('disabled_reason_field', $reasonField);
    }

    /** It shows as busy: always, or while the row's field has this value. */
    public function loading(?string $field = null, mixed $value = null, ?string $operator = null): self
    {
        return $field === null ? $this->set('loading', true) : $this->set('loading_when', new Condition($field, $value, $operator));
    }

    /**
     * @internal
     * @return array<string, mixed>
     */
    public function describe(Context $context): array
    {
        $schema = $this->work->schema;
        $form = $schema->fields === []
            ? []
            : ['form' => $schema->form($schema->typed([]), $context) + ['submitLabel' => $this->label]];
        return $this->wire + $this->conditions + $form + (isset($this->wire['icon']) ? [] : ['variant' => 'button']);
    }

    /** @return array<string, mixed> */
    public function jsonSerialize(): array
    {
        if (!isset($this->wire['target'])) {
            throw new LogicException("The action \"$this->id\" is not a resource's, and so needs link() or request().");
        }
        $isAllowed = $this->work->capability === null || Current::host()->can($this->work->capability);
        // The browser hides an action whose capability `auth` does not list.
        return $this->describe(new Context()) + ($isAllowed ? [] : ['capability' => $this->work->capability]);
    }

    private function set(string $key, mixed $value): self
    {
        $this->wire[$key] = $value;
        return $this;
    }
}
