<?php

declare(strict_types=1);

namespace Lodger_Plugin;

use Lodger_Plugin\Lodger\Upload;
use WP_Post;

/** A post's featured image, as a form's `file` field. */
final class Picture
{
    /** @return array<string, mixed> */
    public static function field(): array
    {
        return Parts::field('picture', 'file', __('Featured image', 'lodger-plugin'), [
            'accept' => 'image/*',
            'maxSize' => wp_max_upload_size(),
            'disabled' => !current_user_can('upload_files'),
        ]);
    }

    /** @return array{url: string}|null */
    public static function stored(WP_Post $post): ?array
    {
        $url = get_the_post_thumbnail_url($post, 'full');
        return $url ? ['url' => $url] : null;
    }

    /**
     * @param mixed $sent A new file, the stored one as it was described, or nothing.
     * @return array<string, string> The field's error, if it has one.
     */
    public static function save(WP_Post $post, mixed $sent): array
    {
        if (is_array($sent) || !current_user_can('upload_files')) {
            return [];
        }
        if (!$sent instanceof Upload) {
            delete_post_thumbnail($post);
            return [];
        }
        if ($sent->error !== UPLOAD_ERR_OK || !wp_get_image_mime($sent->path)) {
            return ['picture' => __('This is not an image, or it is too large.', 'lodger-plugin')];
        }
        $id = media_handle_sideload(['name' => $sent->name, 'tmp_name' => $sent->path], $post->ID);
        if (is_wp_error($id)) {
            return ['picture' => Parts::text($id->get_error_message())];
        }
        set_post_thumbnail($post, $id);
        return [];
    }
}
