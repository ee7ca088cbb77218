<?php

declare(strict_types=1);

namespace Lodger\Tests;

use InvalidArgumentException;
use Lodger\Address;
use Lodger\Request;
use PHPUnit\Framework\Attributes\TestWith;
use PHPUnit\Framework\TestCase;

final class AddressTest extends TestCase
{
    private const HOME = '/wp-admin/admin.php?page=desk';

    private static function address()
    {
        return new Address('https://example.com/wp-admin/admin.php', ['page' => 'desk']);
    }

    public function testEncodesTheQueryAndKeepsAFieldForTheBrowserToFill()
    {
        $url = self::address()->of('/orders/{id}', ['search' => 'a&b c', 'page' => 'other']);
        self::assertSame(self::HOME . '&route=/orders/{id}&search=a%26b%20c', $url);
    }

    #[TestWith(['https://example.com/wp-admin/admin.php?page=desk&route=/a#b', self::HOME . '&route=/a#b'])]
    #[TestWith(['admin.php?page=desk', self::HOME])]
    #[TestWith(['/wp-admin/admin.php?page=other', null])]
    #[TestWith(['https://example.com:8443/wp-admin/admin.php?page=desk', null])]
    #[TestWith(['//example.org/wp-admin/admin.php?page=desk', null])]
    public function testKnowsItsOwnAddresses($url, $own)
    {
        self::assertSame($own, self::address()->own($url));
    }

    public function testLeadsBackToTheFirstPageFromAnotherSite()
    {
        $request = new Request(['HTTP_REFERER' => 'https://example.org/'], [], []);
        self::assertSame(self::HOME, self::address()->previous($request));
    }

    #[TestWith(['javascript:void 0'])]
    #[TestWith([" Java\tScript:void 0"])]
    #[TestWith(['data:text/html,hello'])]
    public function testRefusesASchemeThatABrowserWouldRun($url)
    {
        $this->expectException(InvalidArgumentException::class);
        Address::checked($url);
    }
}
