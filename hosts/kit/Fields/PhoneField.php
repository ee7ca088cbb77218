<?php

declare(strict_types=1);

namespace Lodger\Fields;

/** A phone number in E.164. Only the browser knows which numbers a country has. */
final class PhoneField extends TextField
{
    /**
     * The country that a number is typed for, if not the site's.
     *
     * @param bool $fixed Whether the browser refuses any other.
     */
    public function country(string $code, bool $fixed = false): self
    {
        return $this->set('defaultCountry', $code)->set('fixedCountry', $fixed);
    }
}
