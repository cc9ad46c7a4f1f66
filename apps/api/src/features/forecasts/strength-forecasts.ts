import type {
  Actor,
  Coverage,
  LoadOutlook,
  PlantSettings,
  ReleaseOutlook,
  StrengthOutlook,
} from '@castbook/contracts';
import {
  forecastDesignStrength,
  forecastReleaseTime,
  outlookOf,
  type TestedBatch,
} from '@castbook/engine';
import {
  awaitedReleaseStrength,
  type DesignQuestion,
  designQuestionsOf,
  importedBatches,
  planOf,
  releaseQuestionOf,
} from '@castbook/records';
import { Injectable } from '@nestjs/common';
import { PourFiles } from '../../ledger/pour-files';
import { ImportedHistory } from '../trends/imported-history';
import { PourSummaries } from '../trends/pour-summaries';
import { POURS_AWAITING_TESTS } from '../trends/strength-trend';

const POURS_OF_THE_MIX = 60;
const POURS_OF_THE_PLANT = 400;

interface History extends Coverage {
  own: TestedBatch[];
  imported: TestedBatch[];
}

function outlookOfLoad(mixId: string, question: DesignQuestion, history: History): LoadOutlook {
  const { loadNumber, required, designAge, early } = question;
  const from = (batches: TestedBatch[]): LoadOutlook['forecast'] =>
    forecastDesignStrength({ mixId, designAge, early, history: batches });
  const forecast = from([...history.imported, ...history.own]);
  return {
    ...{ loadNumber, required, designAge, forecast },
    outlook: forecast.status === 'forecast' ? outlookOf(forecast, { lower: required }) : undefined,
    usesImports: JSON.stringify(forecast) !== JSON.stringify(from(history.own)),
  };
}

@Injectable()
export class StrengthForecasts {
  constructor(
    private readonly files: PourFiles,
    private readonly summaries: PourSummaries,
    private readonly imported: ImportedHistory,
  ) {}

  async release(actor: Actor, pourId: string): Promise<ReleaseOutlook> {
    const file = await this.files.read(actor, pourId);
    const [required, question] = [awaitedReleaseStrength(file), releaseQuestionOf(file)];
    if (!question) return { required, pendingPours: 0 };

    const { mixId, ambientCure } = planOf(file);
    const selection = { mixId, max: POURS_OF_THE_MIX };
    const { pours, pendingPours } = await this.summaries.read(actor.plant, 'strength', selection);
    const history = pours
      .filter(({ pour }) => pour.id !== pourId)
      .map(({ summary: { cure, isHeatCure } }) =>
        isHeatCure === !ambientCure ? cure : { ...cure, hourly: [] },
      );
    return { required, pendingPours, forecast: forecastReleaseTime({ ...question, history }) };
  }

  /** Other mixes' pours are read only when the mix's own are too few. */
  async design(actor: Actor, pourId: string): Promise<StrengthOutlook> {
    const file = await this.files.read(actor, pourId);
    const questions = designQuestionsOf(file);
    const [first] = questions;
    if (!first) return { loads: [], pendingPours: 0 };

    const { mixId } = planOf(file);
    const answerFrom = async (ofMix?: string): Promise<StrengthOutlook> => {
      const history = await this.history(actor.plant, first.designAge, ofMix);
      const loads = questions.map((question) => outlookOfLoad(mixId, question, history));
      return { loads, pendingPours: history.pendingPours };
    };
    const fromMix = await answerFrom(mixId);
    const isAnswered = fromMix.loads.every(({ forecast }) => forecast.status === 'forecast');
    return isAnswered || fromMix.pendingPours > 0 ? fromMix : answerFrom();
  }

  private async history(plant: PlantSettings, designAge: number, mixId?: string): Promise<History> {
    const max = mixId ? POURS_OF_THE_MIX + POURS_AWAITING_TESTS : POURS_OF_THE_PLANT;
    const { pours, pendingPours } = await this.summaries.read(plant, 'strength', { mixId, max });
    const imported = [...(await this.imported.byMix(plant.id))]
      .filter(([id]) => !mixId || id === mixId)
      .flatMap(([id, tests]) => importedBatches(id, tests, designAge));
    // The loads of a pour are too alike to count twice.
    const own = pours.flatMap(
      ({ summary }) => summary.batches.find(({ early }) => early.length > 0) ?? [],
    );
    return { pendingPours, imported, own };
  }
}
