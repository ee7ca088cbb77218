<?php

declare(strict_types=1);

namespace Lodger\Tests;

use Lodger\Multipart;
use Lodger\Refusal;
use PHPUnit\Framework\TestCase;

final class MultipartTest extends TestCase
{
    private const TYPE = 'multipart/form-data; boundary="edge"';

    private static function part($name, $content, $more = '')
    {
        return "--edge\r\nContent-Disposition: form-data; name=\"$name\"$more\r\n\r\n$content\r\n";
    }

    public function testNestsFieldsByTheirBrackets()
    {
        $body = self::part('tags[]', 'a') . self::part('tags[]', 'b') . self::part('lines[0][note]', "one\r\n\r\ntwo");
        $expected = ['tags' => ['a', 'b'], 'lines' => [['note' => "one\r\n\r\ntwo"]]];
        self::assertSame($expected, Multipart::parse(self::TYPE, "$body--edge--\r\n"));
    }

    public function testKeepsAFilesBytesDropsItsFolderAndSkipsAnEmptyInput()
    {
        $body = self::part('photo', "\x00\xFF\r\n", "; filename=\"C:\\Photos\\me.png\"\r\nContent-Type: image/png")
            . self::part('other', '', '; filename=""');
        $fields = Multipart::parse(self::TYPE, "$body--edge--");
        $photo = $fields['photo'];
        self::assertSame(['photo'], array_keys($fields));
        self::assertSame(['me.png', 'image/png', 4, UPLOAD_ERR_OK], [$photo->name, $photo->type, $photo->size, $photo->error]);
        self::assertSame("\x00\xFF\r\n", file_get_contents($photo->path));
    }

    public function testRefusesABodyThatWasCutShort()
    {
        $this->expectException(Refusal::class);
        $this->expectExceptionMessage('The multipart body is incomplete.');
        Multipart::parse(self::TYPE, self::part('title', 'Half'));
    }
}
