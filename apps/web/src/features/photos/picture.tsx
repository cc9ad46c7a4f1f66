import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { apiUrl } from '@/data/api/client';
import { keptAttachment } from '@/data/offline/attachments';

interface PictureProps {
  pourId: string;
  hash: string;
  alt: string;
  className: string;
}

/** From the device if it was taken here, and otherwise from the server. */
export function Picture({ pourId, hash, alt, className }: PictureProps): ReactNode {
  const image = useRef<HTMLImageElement>(null);
  const [hasFailed, setFailed] = useState(false);
  const { data: kept } = useQuery({
    queryKey: ['picture', hash],
    queryFn: async () => (await keptAttachment(hash)) ?? null,
    staleTime: 'static',
    gcTime: 0,
  });
  useEffect(() => {
    if (kept === undefined || !image.current) return;
    const url = kept ? URL.createObjectURL(kept) : apiUrl(`/pours/${pourId}/attachments/${hash}`);
    image.current.src = url;
    return () => URL.revokeObjectURL(url);
  }, [kept, pourId, hash]);

  if (hasFailed) {
    return (
      <span className={`grid place-items-center p-2 text-sm text-muted ${className}`}>
        This photo needs the server.
      </span>
    );
  }
  return (
    <img
      ref={image}
      alt={alt}
      loading="lazy"
      className={className}
      onError={() => setFailed(true)}
    />
  );
}
