import 'reflect-metadata';
import { isIPv4 } from 'node:net';
import { AsnConvert } from '@peculiar/asn1-schema';
import {
  GeneralName,
  GeneralSubtree,
  GeneralSubtrees,
  id_ce_nameConstraints,
  NameConstraints,
} from '@peculiar/asn1-x509';
import { Extension, type X509Certificate } from '@peculiar/x509';

const ONE_ADDRESS = '/32';

/** Critical, so that a device which does not understand the limit refuses the authority. */
export function onlyFor(names: string[]): Extension {
  const subtrees = names.map((name) => {
    const base = isIPv4(name) ? { iPAddress: name + ONE_ADDRESS } : { dNSName: name };
    return new GeneralSubtree({ base: new GeneralName(base) });
  });
  const constraints = new NameConstraints({ permittedSubtrees: new GeneralSubtrees(subtrees) });
  return new Extension(id_ce_nameConstraints, true, AsnConvert.serialize(constraints));
}

export function namesPermittedBy(authority: X509Certificate): string[] {
  const extension = authority.getExtension(id_ce_nameConstraints);
  const subtrees =
    extension && AsnConvert.parse(extension.value, NameConstraints).permittedSubtrees;
  return [...(subtrees ?? [])].flatMap(
    ({ base }) => base.dNSName ?? base.iPAddress?.replace(ONE_ADDRESS, '') ?? [],
  );
}
