// The `add…` helpers of the Credit-Control classes. Gx's classes inherit them.
import { AVP_MULTIPLE_SERVICES_CREDIT_CONTROL } from "../../constants/index.js";
import type { Avp } from "../avp/avp.js";
import { MultipleServicesCreditControl, SubscriptionId } from "../avp/grouped/generated/index.js";
import type { GroupInit } from "../group.js";
import { type Plan, planOf } from "../schema/plan.js";
import { ABSENT, Content } from "../values/content.js";
import { initialize } from "../values/initial-values.js";
import { CONTENT } from "../values/symbols.js";
import { CreditControlAnswer, CreditControlRequest } from "./generated/rfc8506.js";

/** The members of a Multiple-Services-Credit-Control. */
export type ServiceOptions = GroupInit<MultipleServicesCreditControl> & {
  /** AVPs to add beside the properties. */
  avp?: Avp | readonly Avp[] | undefined;
};

declare module "./generated/rfc8506.js" {
  interface CreditControlRequest {
    /**
     * Appends a Subscription-Id, and returns it.
     * @param subscriptionIdType - One of `E_SUBSCRIPTION_ID_TYPE_…`.
     */
    addSubscriptionId(subscriptionIdType: number, subscriptionIdData: string): SubscriptionId;
    /** The same with one object. */
    addSubscriptionId(values: GroupInit<SubscriptionId>): SubscriptionId;
    /** Appends a Multiple-Services-Credit-Control, and returns it. */
    addMultipleServicesCreditControl(options?: ServiceOptions): MultipleServicesCreditControl;
  }

  interface CreditControlAnswer {
    /** Appends a Multiple-Services-Credit-Control, and returns it. */
    addMultipleServicesCreditControl(options?: ServiceOptions): MultipleServicesCreditControl;
  }
}

function addSubscriptionId(
  this: CreditControlRequest,
  first: number | GroupInit<SubscriptionId>,
  subscriptionIdData?: string,
): SubscriptionId {
  const id = new SubscriptionId(typeof first === "object" ? first : { subscriptionIdType: first, subscriptionIdData });
  this.subscriptionId.push(id);
  return id;
}

let servicePlan: Plan | undefined;

function addMultipleServicesCreditControl(
  this: CreditControlRequest | CreditControlAnswer,
  options?: ServiceOptions,
): MultipleServicesCreditControl {
  const hasAvps = typeof options === "object" && options !== null && "avp" in options;
  const plan = (servicePlan ??= planOf(MultipleServicesCreditControl)).current();
  // This is `new`, without the look-ups of a constructor that all classes share.
  const content = new Content(plan);
  const service = plan.instances.around(content) as MultipleServicesCreditControl;
  if (options !== undefined) initialize(service, content, hasAvps ? withAdditionalAvps(options) : options);
  const field = this[CONTENT].plan.find(AVP_MULTIPLE_SERVICES_CREDIT_CONTROL, 0);
  // The first push would make room for 17.
  if (field?.list && this[CONTENT].unread(field) === ABSENT) this[CONTENT].hold(field, [service]);
  else this.multipleServicesCreditControl.push(service);
  return service;
}

function withAdditionalAvps({ avp, ...members }: ServiceOptions): GroupInit<MultipleServicesCreditControl> {
  return { ...members, additionalAvps: [members.additionalAvps ?? [], avp ?? []].flat() };
}

/** Defines methods as a class body would: not enumerable. */
function addMethods<T>(prototype: T, methods: Partial<T>): void {
  for (const [name, value] of Object.entries(methods)) {
    Object.defineProperty(prototype, name, { value, writable: true, configurable: true });
  }
}

addMethods(CreditControlRequest.prototype, { addSubscriptionId, addMultipleServicesCreditControl });
addMethods(CreditControlAnswer.prototype, { addMultipleServicesCreditControl });
