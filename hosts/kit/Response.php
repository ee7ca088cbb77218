<?php

declare(strict_types=1);

namespace Lodger;

/** An answer that is no page. Handlers return `Response::json()` to a search or an inspector. */
final class Response
{
    /** The HEX flags keep a `</script>` in the data from ending the element that holds it. */
    private const JSON_FLAGS = JSON_HEX_TAG | JSON_HEX_AMP | JSON_INVALID_UTF8_SUBSTITUTE | JSON_THROW_ON_ERROR;

    /** @param array<string, string> $headers */
    public function __construct(
        public readonly int $status,
        public readonly array $headers = [],
        public readonly string $body = '',
    ) {
    }

    /** @param array<string, string> $headers */
    public static function json(mixed $data, int $status = 200, array $headers = []): self
    {
        return new self($status, $headers + ['Content-Type' => 'application/json; charset=utf-8'], self::encode($data));
    }

    /** @internal */
    public static function encode(mixed $data): string
    {
        return json_encode($data, self::JSON_FLAGS);
    }

    /** @internal */
    public function send(): never
    {
        $always = ['Cache-Control' => 'no-store', 'Vary' => 'X-Inertia', 'X-Content-Type-Options' => 'nosniff'];
        foreach ($this->headers + $always as $name => $value) {
            header("$name: $value", true, $this->status);
        }
        echo $this->body;
        exit;
    }
}
