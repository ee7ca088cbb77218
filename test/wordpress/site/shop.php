<?php

/** Stands in for the two functions of WooCommerce's that the kit calls. */

declare(strict_types=1);

function get_woocommerce_currency(): string
{
    return 'NZD';
}

function wc_get_base_location(): array
{
    return ['country' => 'NZ', 'state' => 'AUK'];
}
