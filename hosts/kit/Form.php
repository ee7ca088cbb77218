<?php

declare(strict_types=1);

namespace Lodger;

use InvalidArgumentException;
use JsonSerializable;
use Lodger\Forms\Context;
use Lodger\Forms\Schema;
use Stringable;

/** A `form_panel` block, and the checks of what it sends. */
final class Form implements JsonSerializable
{
    private Schema $schema;

    /** @var ?array<string, mixed> */
    private ?array $stored = null;

    /** @var array<string, mixed> */
    private array $block = [];

    /** @var array<string, mixed> */
    private array $data = [];

    /** @var array<string, mixed> */
    private array $meta = [];

    /** @var list<array<string, mixed>> */
    private array $steps = [];

    private function __construct(private readonly string $key)
    {
        $this->schema = new Schema();
    }

    public static function make(string $key): self
    {
        return new self($key);
    }

    /** Adds fields, or groups of them. */
    public function fields(Field|Group ...$fields): self
    {
        $this->schema = new Schema([...$this->schema->nodes, ...array_values($fields)]);
        return $this;
    }

    /** Adds fields as one step. A form of steps is shown in parts, and sent once. */
    public function step(string|Stringable $label, Field|Group ...$fields): self
    {
        $keys = array_column((new Schema(array_values($fields)))->fields, 'key');
        $this->steps[] = ['label' => (string) $label, 'fields' => $keys];
        return $this->fields(...$fields);
    }

    /**
     * What is stored now. Give it for `validate()` too, so that what was not edited is kept as it is.
     *
     * @param array<string, mixed>|object $values
     */
    public function values(array|object $values): self
    {
        $this->stored = Value::map($values);
        return $this;
    }

    /** Where it is sent. By default that is a POST to the page's own address. */
    public function action(string|Stringable $url, string $method = 'post'): self
    {
        if (!in_array(strtolower($method), ['post', 'put', 'patch'], true)) {
            throw new InvalidArgumentException("A form is sent by post, put or patch, and not by \"$method\".");
        }
        $this->data = ['action' => Json::text($url), 'method' => strtolower($method)] + $this->data;
        return $this;
    }

    /** The text of its button. `$danger` is for what cannot be undone. */
    public function submit(string|Stringable $label, bool $danger = false): self
    {
        $this->data['submit'] = ['label' => (string) $label, 'intent' => $danger ? 'danger' : 'primary'];
        return $this;
    }

    /** Where Cancel leads, if not back. */
    public function cancel(string|Stringable $url, string|Stringable $label = ''): self
    {
        $this->meta = ['cancelHref' => Json::text($url), 'cancelLabel' => (string) $label] + $this->meta;
        return $this;
    }

    /** With false, the browser keeps no draft of unsaved edits. */
    public function draft(bool $draft = true): self
    {
        $this->meta['draft'] = $draft;
        return $this;
    }

    /** With false, the browser does not ask before unsaved edits are left behind. */
    public function guard(bool $guard = true): self
    {
        $this->meta['guard'] = $guard;
        return $this;
    }

    /** With false, the server alone checks. */
    public function checkInBrowser(bool $check = true): self
    {
        $this->meta['validation'] = $check ? 'both' : 'server';
        return $this;
    }

    /** Shown above it. */
    public function title(string|Stringable $title, string|Stringable $subtitle = ''): self
    {
        $this->block = ['title' => (string) $title, 'subtitle' => (string) $subtitle] + $this->block;
        return $this;
    }

    /**
     * Checks what was sent. If anything is wrong, the handler ends here and the errors show at their fields.
     *
     * @return array<string, mixed> By key, each in its field's type. A field that is read-only, disabled or hidden is not there.
     * @throws Invalid
     */
    public function validate(Request $request): array
    {
        $stored = $this->stored === null ? null : $this->schema->typed($this->stored);
        return $this->schema->validate($request->body(), $stored, new Context($stored));
    }

    /** @return array<string, mixed> */
    public function jsonSerialize(): array
    {
        $values = $this->schema->typed($this->stored ?? []);
        $data = $this->data + $this->schema->form($values, new Context($this->stored === null ? null : $values));
        $steps = $this->steps === [] ? [] : ['multiStep' => true, 'steps' => $this->steps];
        $data += $steps + ['meta' => (object) $this->meta];
        return ['type' => 'form_panel', 'key' => $this->key, 'data' => $data] + $this->block;
    }
}
