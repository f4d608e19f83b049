// Reads what a Credit-Control-Answer says of each quota (RFC 8506 §5.1.2, §8.16; TS 32.299 §6.5).
import * as C from "../../../constants/index.js";
import type { FinalUnitIndication, GrantedServiceUnit } from "../../../message/avp/grouped/index.js";
import type { AvpGroup, Message } from "../../../message/index.js";
import { resultOf } from "../../../node/requests/answers.js";
import { isSuccess, read, readAll } from "../reading.js";
import type { QuotaId, QuotaOutcome } from "./types.js";
import { entriesOf, isZero, type QuotaType, type Units, unitsOfGroup } from "./units.js";

export interface Grant {
  readonly outcome: QuotaOutcome;
  /** Whether it came in a Multiple-Services-Credit-Control. */
  readonly isService: boolean;
  readonly serviceIdentifiers: readonly number[];
  /** The amounts above zero. Servers fill the units that they do not limit with zeros. */
  readonly units: Units;
  /** 4011: the service goes on without credit control. */
  readonly isFree: boolean;
  /** The Final-Unit-Action, if these units are the last. */
  readonly finalAction: number | undefined;
  readonly thresholds: Record<QuotaType, number | undefined>;
  readonly holdingTime: number | undefined;
  readonly tariffChange: Date | undefined;
  readonly pools: readonly number[];
}

export function servicesOf(message: Message): AvpGroup[] {
  return readAll(message, C.AVP_MULTIPLE_SERVICES_CREDIT_CONTROL);
}

export function idOf(group: AvpGroup): QuotaId {
  return { ratingGroup: read(group, C.AVP_RATING_GROUP), serviceIdentifier: read(group, C.AVP_SERVICE_IDENTIFIER) };
}

export function readGrants(answer: Message): Grant[] {
  const services = servicesOf(answer);
  if (services.length > 0) return services.map((service) => readGrant(service, answer));
  const hasOwn = answer.hasAvp(C.AVP_GRANTED_SERVICE_UNIT) || finalIndicationOf(answer) !== undefined;
  return hasOwn ? [readGrant(answer, answer)] : [];
}

function finalIndicationOf(group: AvpGroup): AvpGroup | undefined {
  return read<AvpGroup>(group, C.AVP_FINAL_UNIT_INDICATION) ?? read<AvpGroup>(group, C.AVP_QOS_FINAL_UNIT_INDICATION);
}

function readGrant(group: AvpGroup, answer: Message): Grant {
  const overall = resultOf(answer);
  const resultCode = (group === answer ? undefined : read(group, C.AVP_RESULT_CODE)) ?? overall;
  const granted = read<GrantedServiceUnit>(group, C.AVP_GRANTED_SERVICE_UNIT);
  const amounts = granted ? unitsOfGroup(granted) : {};
  const final = finalIndicationOf(group) ?? finalIndicationOf(answer);
  const hasUnits = !isZero(amounts) || granted?.hasAvp(C.AVP_CC_MONEY) === true;
  const isEmpty = !hasUnits && (final !== undefined || entriesOf(amounts).length > 0);
  const isFree = resultCode === C.E_RESULT_CODE_DIAMETER_CREDIT_CONTROL_NOT_APPLICABLE;
  const tgpp = (code: number): number | undefined => read(group, code, C.VENDOR_TGPP);
  const indication = (from: AvpGroup): FinalUnitIndication | undefined => read(from, C.AVP_FINAL_UNIT_INDICATION);
  return {
    outcome: {
      ...idOf(group),
      isGranted: isFree || (isSuccess(overall) && isSuccess(resultCode) && !isEmpty),
      resultCode,
      grantedServiceUnit: granted,
      validityTime: read(group, C.AVP_VALIDITY_TIME),
      finalUnitIndication: indication(group) ?? indication(answer),
    },
    isService: group !== answer,
    serviceIdentifiers: readAll(group, C.AVP_SERVICE_IDENTIFIER),
    units: Object.fromEntries(entriesOf(amounts).filter(([, amount]) => amount > 0n)),
    isFree,
    finalAction: final && (read(final, C.AVP_FINAL_UNIT_ACTION) ?? C.E_FINAL_UNIT_ACTION_TERMINATE),
    thresholds: {
      time: tgpp(C.AVP_TGPP_TIME_QUOTA_THRESHOLD),
      volume: tgpp(C.AVP_TGPP_VOLUME_QUOTA_THRESHOLD),
      specific: tgpp(C.AVP_TGPP_UNIT_QUOTA_THRESHOLD),
    },
    holdingTime: tgpp(C.AVP_TGPP_QUOTA_HOLDING_TIME),
    tariffChange: granted && read<Date>(granted, C.AVP_TARIFF_TIME_CHANGE),
    pools: readAll<AvpGroup>(group, C.AVP_G_S_U_POOL_REFERENCE).flatMap(
      (reference) => read(reference, C.AVP_G_S_U_POOL_IDENTIFIER) ?? [],
    ),
  };
}
