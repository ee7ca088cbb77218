<?php

declare(strict_types=1);

namespace Lodger\Moodle;

use context_system;
use core\antivirus\manager;
use core\antivirus\scanner_exception;
use Lodger\Current;
use Lodger\Files;
use Lodger\Invalid;
use Lodger\Refusal;
use Lodger\Response;
use Lodger\Sql\Database;
use Lodger\Sql\Sql;
use Lodger\Sql\SqlColumn;
use Lodger\Storage;
use Lodger\Upload;
use Lodger\Value;
use stored_file;

/**
 * Moodle's database, file pool and configuration.
 *
 * @internal
 */
final class SiteStorage implements Files, Storage
{
    private const FILE_AREA = 'lodger';
    private const KEY_SETTING = 'lodgerkey';

    public function __construct(private readonly string $component)
    {
    }

    public function database(): Database
    {
        return new SiteDatabase();
    }

    public function files(): Files
    {
        return $this;
    }

    public function cleanHtml(string $html): string
    {
        return clean_text($html, FORMAT_HTML);
    }

    public function sign(string $text): string
    {
        // Moodle has no secret key for plugins to sign with.
        $key = get_config($this->component, self::KEY_SETTING);
        if (!is_string($key)) {
            set_config(self::KEY_SETTING, $key = bin2hex(random_bytes(32)), $this->component);
        }
        return hash_hmac('sha256', $text, $key);
    }

    public function typeOfName(string $fileName): string
    {
        // The library reads it as it loads.
        global $CFG;
        require_once Value::text(Value::map($CFG)['libdir']) . '/filelib.php';
        return mimeinfo('type', $fileName);
    }

    public function readSettings(string $name, array $keys): array
    {
        return array_intersect_key(Value::map(get_config($name === '' ? 'core' : $name)), array_flip($keys));
    }

    public function writeSettings(string $name, array $values): void
    {
        foreach ($values as $key => $value) {
            // Null would take the setting away, and so bring its default back.
            set_config($key, (new SqlColumn('text', isNullable: false))->toStored($value), $name === '' ? null : $name);
        }
    }

    public function keep(Upload $upload): int
    {
        try {
            manager::scan_file($upload->path, $upload->name, false);
        } catch (scanner_exception $error) {
            throw new Invalid(['' => $error->getMessage()]);
        }
        $place = [
            'contextid' => context_system::instance()->id,
            'component' => $this->component,
            'filearea' => self::FILE_AREA,
            'itemid' => random_int(1, 2 ** 31 - 1),
            'filepath' => '/',
            'filename' => clean_param($upload->name, PARAM_FILE) ?: 'file',
            'userid' => Current::host()->user()['id'],
        ];
        return (int) get_file_storage()->create_file_from_pathname($place, $upload->path)->get_id();
    }

    public function describe(array $ids): array
    {
        $select = 'SELECT id, filename, filesize FROM {files} WHERE component = ? AND filearea = ?';
        $own = new Sql($select, [$this->component, self::FILE_AREA]);
        $files = [];
        foreach ($ids === [] ? [] : $this->database()->rows(Sql::join(' AND ', $own, Sql::in('id', $ids))) as $row) {
            $size = (int) Value::text($row['filesize']);
            $files[(int) Value::text($row['id'])] = ['name' => Value::text($row['filename']), 'size' => $size, 'url' => null];
        }
        return $files;
    }

    public function download(int $id): Response
    {
        $file = $this->find($id) ?? throw Refusal::notFound();
        return Response::download($file->get_filename(), $file->get_content(), $file->get_mimetype());
    }

    public function release(int $id): void
    {
        $file = $this->find($id);
        if ($file !== null) {
            // With the entry for its folder.
            get_file_storage()->delete_area_files($file->get_contextid(), $this->component, self::FILE_AREA, $file->get_itemid());
        }
    }

    private function find(int $id): ?stored_file
    {
        $file = get_file_storage()->get_file_by_id($id) ?: null;
        return $file?->get_component() === $this->component && $file->get_filearea() === self::FILE_AREA ? $file : null;
    }
}
