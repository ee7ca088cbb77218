<?php

declare(strict_types=1);

namespace LodgerUsers;

use JsonException;

/** The server's side of the Inertia protocol. It knows nothing of the host. */
final class Inertia
{
    /** The HEX flags keep a `</script>` in the data from ending the element that holds it. */
    private const JSON_FLAGS = JSON_HEX_TAG | JSON_HEX_AMP | JSON_INVALID_UTF8_SUBSTITUTE | JSON_THROW_ON_ERROR;

    /** @param array<string, mixed> $server The request, as in `$_SERVER`. */
    public function __construct(private readonly array $server)
    {
    }

    /** False on a full page load. */
    public function isVisit(): bool
    {
        return $this->header('X-Inertia') === 'true';
    }

    public function isRead(): bool
    {
        return in_array($this->server['REQUEST_METHOD'] ?? 'GET', ['GET', 'HEAD'], true);
    }

    /** The browser runs another build. A change still goes through, and the visit after it reloads. */
    public function isOutdated(string $version): bool
    {
        return $this->isVisit() && $this->isRead() && $this->header('X-Inertia-Version') !== $version;
    }

    public function header(string $name): string
    {
        return (string) ($this->server['HTTP_' . strtoupper(strtr($name, '-', '_'))] ?? '');
    }

    /**
     * PHP does not fill `$_POST` from JSON.
     *
     * @return array<mixed>
     * @throws JsonException When the body is neither empty nor a JSON object.
     */
    public function jsonBody(): array
    {
        $text = (string) file_get_contents('php://input');
        $body = $text === '' ? [] : json_decode($text, true, flags: JSON_THROW_ON_ERROR);
        return is_array($body) ? $body : throw new JsonException('Expected an object');
    }

    /**
     * @param array<string, callable(): mixed> $props Called only if the browser asks for them.
     * @param array<string, mixed> $always Props that a partial reload gets unasked.
     * @param array<string, string> $flash Beside the props, where history does not bring it back.
     * @return array<string, mixed> The page object.
     */
    public function page(
        string $component,
        string $url,
        string $version,
        array $props,
        array $always,
        array $flash,
    ): array {
        if ($this->isVisit() && $this->header('X-Inertia-Partial-Component') === $component) {
            $only = $this->namesIn('X-Inertia-Partial-Data') ?: $props;
            $props = array_diff_key(array_intersect_key($props, $only), $this->namesIn('X-Inertia-Partial-Except'));
        }
        return [
            'component' => $component,
            'props' => array_map(static fn (callable $prop): mixed => $prop(), $props) + $always,
            'url' => $url,
            'version' => $version,
            'flash' => (object) $flash,
        ];
    }

    /**
     * Answers a visit and exits. On a full load it returns the mount and the first page, for the host to print.
     *
     * @param array<string, mixed> $page
     */
    public function respond(array $page, string $mountId): string
    {
        header('Vary: X-Inertia', false);
        if ($this->isVisit()) {
            header('X-Inertia: true');
            $this->sendJson($page, (int) http_response_code());
        }
        return sprintf(
            '<div id="%1$s"></div><script type="application/json" data-page="%1$s">%2$s</script>',
            htmlspecialchars($mountId),
            json_encode($page, self::JSON_FLAGS),
        );
    }

    /** After a change. A 302 would make the browser repeat a PUT or DELETE. */
    public function seeOther(string $url): never
    {
        header("Location: $url", true, 303);
        exit;
    }

    /** Turns a visit into a full page load. */
    public function loadInFull(string $url): never
    {
        header("X-Inertia-Location: $url", true, 409);
        exit;
    }

    /** @param array<string, mixed> $data */
    public function sendJson(array $data, int $status): never
    {
        header('Content-Type: application/json; charset=utf-8', true, $status);
        echo json_encode($data, self::JSON_FLAGS);
        exit;
    }

    /** @return array<string, int> The names in a comma-separated header, as keys. */
    private function namesIn(string $header): array
    {
        return array_flip(array_filter(array_map(trim(...), explode(',', $this->header($header)))));
    }
}
