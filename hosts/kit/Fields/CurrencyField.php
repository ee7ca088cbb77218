<?php

declare(strict_types=1);

namespace Lodger\Fields;

use InvalidArgumentException;
use Lodger\Current;
use Lodger\Decimal;
use Lodger\Forms\Context;
use Lodger\Invalid;

/** An amount in major units. */
final class CurrencyField extends NumberField
{
    /** The currencies of ISO 4217 that have not two decimals, by how many they have. */
    private const DECIMALS = [
        0 => 'BIF CLP DJF GNF ISK JPY KMF KRW PYG RWF UGX UYI VND VUV XAF XOF XPF',
        3 => 'BHD IQD JOD KWD LYD OMR TND',
        4 => 'CLF UYW',
    ];

    private ?string $code = null;
    private ?int $decimals = null;

    /**
     * Its currency, if not the site's.
     *
     * @param ?string $locale Writes it as there, and not as in the user's language.
     */
    public function in(string $code, ?string $locale = null): self
    {
        if (preg_match('/^[A-Z]{3}$/D', $code) !== 1) {
            throw new InvalidArgumentException("A currency is a code of three capitals, such as EUR, and not \"$code\".");
        }
        $this->code = $code;
        return $this->set('currencyLocale', $locale);
    }

    /** How many decimals it takes, if not as many as its currency has. */
    public function decimals(int $count): self
    {
        $this->decimals = $count;
        return $this;
    }

    public function read(mixed $sent, mixed $stored, Context $context): mixed
    {
        $limit = $this->format()['decimals'];
        return Decimal::places(Decimal::text($sent) ?? '0') > $limit
            ? throw Invalid::value('kit.check.decimals', ['limit' => $limit])
            : parent::read($sent, $stored, $context);
    }

    protected function propsFor(Context $context, array $shown): array
    {
        return $this->format() + parent::propsFor($context, $shown);
    }

    protected function usualLook(): array
    {
        return parent::usualLook() + ['formatOptions' => $this->format()];
    }

    /** @return array{currency: string, decimals: int} */
    private function format(): array
    {
        $code = strtoupper($this->code ?? Current::site('currency') ?? 'BRL');
        $usual = array_key_first(array_filter(self::DECIMALS, static fn (string $codes): bool => str_contains($codes, $code)));
        return ['currency' => $code, 'decimals' => $this->decimals ?? $usual ?? 2];
    }
}
