<?php

declare(strict_types=1);

namespace Lodger;

use JsonException;

/**
 * Reads a request's body in any form that a browser sends. PHP itself reads forms alone, and only on POST.
 *
 * @internal
 */
final class Body
{
    /**
     * @param array<string, mixed> $server As in `$_SERVER`.
     * @param array<mixed> $post As in `$_POST`.
     * @return array<mixed>
     */
    public static function read(array $server, array $post): array
    {
        $limit = self::limit('post_max_size');
        // PHP would hand over an empty form, as if every field had been cleared.
        if ((int) ($server['CONTENT_LENGTH'] ?? 0) > $limit) {
            throw new Refusal(413, sprintf('The server takes at most %sB at once.', ini_get('post_max_size')));
        }
        $type = (string) ($server['CONTENT_TYPE'] ?? '');
        $isMultipart = stripos($type, 'multipart/form-data') === 0;
        $isForm = $isMultipart || stripos($type, 'application/x-www-form-urlencoded') === 0;
        $isParsed = $isForm && $server['REQUEST_METHOD'] === 'POST';
        if ($isParsed && $isMultipart) {
            $uploads = Multipart::uploads($_FILES);
            FormLimits::checkParsed(Multipart::boundary($type), (int) ($server['CONTENT_LENGTH'] ?? 0), $post, $uploads);
            return array_replace_recursive($post, $uploads);
        }

        $raw = (string) file_get_contents('php://input');
        if ($isForm && !$isMultipart) {
            FormLimits::checkEncoded($raw);
        }
        if ($isParsed) {
            return $post;
        }
        if ($raw === '') {
            return [];
        }
        if ($isMultipart) {
            return Multipart::parse($type, $raw);
        }
        if ($isForm) {
            parse_str($raw, $fields);
            return $fields;
        }
        return self::json($raw);
    }

    /** A size from php.ini, such as `8M`, in bytes. */
    public static function limit(string $setting): int
    {
        $text = trim((string) ini_get($setting));
        $power = ['k' => 1, 'm' => 2, 'g' => 3][strtolower(substr($text, -1))] ?? 0;
        return (int) $text > 0 ? (int) $text * 1024 ** $power : PHP_INT_MAX;
    }

    /** @return array<mixed> */
    private static function json(string $raw): array
    {
        try {
            $body = json_decode($raw, true, flags: JSON_BIGINT_AS_STRING | JSON_THROW_ON_ERROR);
        } catch (JsonException $error) {
            throw new Refusal(400, "The request is not valid JSON: {$error->getMessage()}.");
        }
        return is_array($body) ? $body : throw new Refusal(400, 'The request is not a JSON object.');
    }
}
