<?php

declare(strict_types=1);

namespace Lodger\WordPress;

use Lodger\Invalid;
use Lodger\Refusal;
use Lodger\Text;
use Lodger\Value;
use WP_Error;

/**
 * Turns a `WP_Error` into the kit's own.
 *
 * @internal
 */
final class Errors
{
    /** Each error is at the field that its data names as `field`, or else at its code. A `status` makes it a refusal. */
    public static function of(WP_Error $error): Invalid|Refusal
    {
        $errors = [];
        foreach ($error->get_error_codes() as $code) {
            $data = Value::map($error->get_error_data($code));
            $message = self::textOf(implode(' ', $error->get_error_messages($code)));
            if (is_int($data['status'] ?? null) && $data['status'] > 400 && $data['status'] !== 422) {
                return new Refusal($data['status'], $message, (string) $code);
            }
            $errors[Value::text($data['field'] ?? $code)] = $message;
        }
        return new Invalid($errors ?: ['_' => Text::get('form.summary')]);
    }

    /** WordPress writes its messages as HTML. */
    public static function textOf(string $html): string
    {
        return html_entity_decode(wp_strip_all_tags($html), ENT_QUOTES | ENT_HTML5);
    }
}
